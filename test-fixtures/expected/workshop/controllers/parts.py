from py4web import action

from ..common import T, db, flash, page, session
from ..models import crud
from ..support.crud.pages import Crud
from ..support.forms.adapter import SQLFORM, ProcessableFORM
from ..support.forms.core import Form
from ..support.forms.html_forms import HtmlForm
from ..support.forms.styles import formstyles
from ..support.forms.validators import IS_IN_SET
from ..support.forms.widget_classes import form_widgets
from ..support.forms.widgets import string_widget, widget_class
from ..support.grids.core import Grid
from ..support.grids.export import Exporter
from ..support.grids.options import grid_keywords
from ..support.html.helpers import DIV, OL
from ..support.web.rendering import View
from ..support.web.routing import url_args

from ..modules import builders


@action("parts/members")
@action.uses(session, db, T, flash, page)
def members():
    form = Form(db.bench, 1, fields=['name', 'weight'], show_id=True)
    facts = (form.fields, form.formname, form.latest.name, form.id_field_name, form.record_id)
    return ' '.join(map(str, facts + (form.field_parent['bench_name__row'].tag,)))


@action("parts/kinds")
@action.uses(session, db, T, flash, page)
def kinds():
    things = [Form(db.tool, auto_process=False), HtmlForm('a'), HtmlForm('b', auto_process=False), DIV()]
    return str([[isinstance(thing, kind) for kind in (SQLFORM, ProcessableFORM, DIV)] for thing in things])


@action("parts/links_and_conditions")
@action.uses(session, db, T, flash, page)
def links_and_conditions():
    db.bench.weight.show_if = db.bench.wheels == True
    db.bench.wheels.show_if = db.bench.name.belongs(['oak'])
    form = Form(db.bench, 1, fields=['wheels', 'weight', 'name'], show_id=True, auto_process=False)
    boxes = [(box['_data-show-trigger'], box['_data-show-if']) for box in form.elements('input')]
    linked = Form(db.bench, 1, linkto='/workshop/list', show_id=True, auto_process=False)
    return DIV(str(boxes), linked.element('a')['_href'], linked.element('a')).xml()


class Narrow(widget_class(string_widget)):
    _class = 'narrow'


@action("parts/own_widgets")
@action.uses(session, db, T, flash, page)
def own_widgets():
    db.tool.name.widget = Narrow.widget
    by_kind = form_widgets
    drawn = [Form(db.tool, auto_process=False).element('input'), by_kind['date'].widget(db.tool.name, 'today')]
    return str([(box['_class'], box['_value']) for box in drawn])


@action("parts/own_style")
@action.uses(session, db, T, flash, page)
def own_style():
    formstyles.listed = lambda form, rows: OL([row[0] for row in rows])
    return Form(db.tool, formstyle='listed', auto_process=False).xml()


@action("parts/table_class")
@action.uses(session, db, T, flash, page)
def table_class():
    table = builders.CountedTable(db(db.bench).select())
    return DIV(table, [column['_id'] for column in table.elements('col')][0]).xml()


@action("parts/grid_as_value")
@action("parts/grid_as_value/<:path>")
@action.uses(session, db, T, flash, page)
def grid_as_value():
    show = SQLFORM.smartgrid if url_args() else SQLFORM.grid
    options = dict(searchable=False, csv=False, details=False, cache_count=7)
    return show(db.bench, [db.bench.name], None, None, {'bench.name': 'Wood'}, **options).xml()


@action("parts/grid_in_helper")
@action("parts/grid_in_helper/<:path>")
@action.uses(session, db, T, flash, View("parts/grid_in_helper"), page)
def grid_in_helper():
    box = DIV(Grid(db.bench, columns=[db.bench.name]))
    return box.element(_class='web2py_console  ').element('.web2py_counter').xml()


class Everything(Exporter):
    file_ext, content_type = 'txt', 'text/plain'

    def __init__(self, rows):
        Exporter.__init__(self, rows)

    def export(self):
        return '%s %s' % (self.rows, self.rows.as_json())


@action("parts/exported")
@action("parts/exported/<:path>")
@action.uses(session, db, T, flash, View("parts/exported"), page)
def exported():
    formats = dict(own=(Everything, 'Own'))
    return Grid(db.bench, columns=[db.bench.id, db.bench.name], exportclasses=formats)


@action("parts/sliced")
@action("parts/sliced/<:path>")
@action.uses(session, db, T, flash, page)
def sliced():
    options = dict(fields=[db.bench.name], user_signature=False, searchable=False, csv=False)
    return Grid(db.bench, args=url_args()[:2], **grid_keywords(options)).xml()


@action("parts/two_cruds")
@action.uses(session, db, T, flash, page)
def two_cruds():
    other = Crud(db)
    other.messages.submit_button = 'Other'
    return DIV(other.create(db.tool), crud.create(db.tool)).xml()


@action("parts/choices")
@action.uses(session, db, T, flash, page)
def choices():
    sizes = IS_IN_SET([(1, 'small'), (2, 'large')], zero=None)
    return str([sizes.options(), sizes('2'), bool(sizes('3')[1])])
