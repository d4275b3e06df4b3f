import builders
from gluon.sqlhtml import ExportClass, StringWidget
from gluon.tools import Crud


def members():
    form = SQLFORM(db.bench, 1, fields=['name', 'weight']).process()
    facts = (form.fields, form.formname, form.latest.name, form.id_field_name, form.record_id)
    return ' '.join(map(str, facts + (form.field_parent['bench_name__row'].tag,)))


def kinds():
    things = [SQLFORM(db.tool), FORM('a').process(), FORM('b'), DIV()]
    return str([[isinstance(thing, kind) for kind in (SQLFORM, FORM, DIV)] for thing in things])


def links_and_conditions():
    db.bench.weight.show_if = db.bench.wheels == True
    db.bench.wheels.show_if = db.bench.name.belongs(['oak'])
    form = SQLFORM(db.bench, 1, fields=['wheels', 'weight', 'name'])
    boxes = [(box['_data-show-trigger'], box['_data-show-if']) for box in form.elements('input')]
    linked = SQLFORM(db.bench, 1, linkto='/workshop/list')
    return DIV(str(boxes), linked.element('a')['_href'], linked.element('a')).xml()


class Narrow(StringWidget):
    _class = 'narrow'


def own_widgets():
    db.tool.name.widget = Narrow.widget
    by_kind = SQLFORM.widgets
    drawn = [SQLFORM(db.tool).element('input'), by_kind['date'].widget(db.tool.name, 'today')]
    return str([(box['_class'], box['_value']) for box in drawn])


def own_style():
    SQLFORM.formstyles.listed = lambda form, rows: OL([row[0] for row in rows])
    return SQLFORM(db.tool, formstyle='listed').xml()


def table_class():
    table = builders.CountedTable(db(db.bench).select())
    return DIV(table, [column['_id'] for column in table.elements('col')][0]).xml()


def grid_as_value():
    show = SQLFORM.smartgrid if request.args else SQLFORM.grid
    options = dict(searchable=False, csv=False, details=False, cache_count=7)
    return show(db.bench, [db.bench.name], None, None, {'bench.name': 'Wood'}, **options).xml()


def grid_in_helper():
    box = DIV(SQLFORM.grid(db.bench, fields=[db.bench.name]))
    return box.element(_class='web2py_console  ').element('.web2py_counter').xml()


class Everything(ExportClass):
    file_ext, content_type = 'txt', 'text/plain'

    def __init__(self, rows):
        ExportClass.__init__(self, rows)

    def export(self):
        return '%s %s' % (self.rows, self.rows.as_json())


def exported():
    formats = dict(own=(Everything, 'Own'))
    return SQLFORM.grid(db.bench, fields=[db.bench.id, db.bench.name], exportclasses=formats)


def sliced():
    options = dict(fields=[db.bench.name], user_signature=False, searchable=False, csv=False)
    return SQLFORM.grid(db.bench, args=request.args[:2], **options).xml()


def two_cruds():
    other = Crud(db)
    other.messages.submit_button = 'Other'
    return DIV(other.create(db.tool), crud.create(db.tool)).xml()


def choices():
    sizes = IS_IN_SET([(1, 'small'), (2, 'large')], zero=None)
    return str([sizes.options(), sizes('2'), bool(sizes('3')[1])])
