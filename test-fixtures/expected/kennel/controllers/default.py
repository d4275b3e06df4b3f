from py4web import action

from ..common import T, auth, db, page, session
from ..models import note
from ..support.grids.core import Grid
from ..support.grids.smartgrid import SmartGrid
from ..support.html.helpers import CAT, H2, A, P
from ..support.html.tables import rows_table
from ..support.web.rendering import View
from ..support.web.routing import url_arg

listed = db.dog.listed == True


@action("index")
@action("default/index")
@action.uses(session, db, T, auth, page)
def index():
    return 'kennel'


@action("default/user")
@action("default/user/<:path>")
@action.uses(session, db, T, auth, "default/user.html", page)
def user():
    return dict(form=auth())


@action("default/dogs")
@action("default/dogs/<:path>")
@action.uses(session, db, T, auth, View("default/dogs"), page)
def dogs():
    grid = Grid(listed,
                oncreate=lambda form: note('created %s' % form.vars.id),
                onupdate=lambda form: note('updated %s' % form.vars.name),
                ondelete=lambda table, id: note('deleted %s %s' % (table, id)))
    return page_with(grid)


@action("default/public")
@action("default/public/<:path>")
@action.uses(session, db, T, auth, View("default/public"), page)
def public():
    return page_with(Grid(listed, user_signature=False))


@action("default/kept")
@action("default/kept/<:path>")
@action.uses(session, db, T, auth, View("default/kept"), page)
def kept():
    return page_with(Grid(listed, user_signature=False, deletable=False, csv=False))


@action("default/choosy")
@action("default/choosy/<:path>")
@action.uses(session, db, T, auth, View("default/choosy"), page)
def choosy():
    return page_with(Grid(listed, user_signature=False,
                          editable=lambda row: row.name == 'Rex',
                          deletable=lambda row: row.name == 'Rex'))


@action("default/dressed")
@action("default/dressed/<:path>")
@action.uses(session, db, T, auth, View("default/dressed"), page)
def dressed():
    db.dog.name.represent = lambda name, row: name.upper()
    grid = Grid(listed, columns=[db.dog.name, db.dog.owner], user_signature=False,
                headings={'dog.name': 'Called'}, rows_per_page=2, maxtextlength=8,
                orderby=~db.dog.id, details=False, deletable=False,
                editargs=dict(submit_value='Rename'),
                links=[dict(header='Twice', body=lambda row: row.id * 2),
                       lambda row: A('walk', _href='#%s' % row.id)])
    if url_arg(0) == 'edit':
        grid.element('input[name=name]')['_class'] = 'wide'
        grid.insert(0, H2('Editing ', grid.update_form.record.name))
    else:
        grid.element('.web2py_counter', replace=P(len(grid.rows), _id='shown'))
    return page_with(grid)


@action("default/chosen")
@action("default/chosen/<:path>")
@action.uses(session, db, T, auth, View("default/chosen"), page)
def chosen():
    actions = [('Feed', lambda ids: note('fed %s' % ids)), ('Wash', lambda ids: note('washed %s' % ids))]
    return page_with(Grid(listed, selectable=actions))


@action("default/joined")
@action("default/joined/<:path>")
@action.uses(session, db, T, auth, View("default/joined"), page)
def joined():
    return page_with(Grid(db.owner, columns=[db.owner.name, db.dog.name], orderby=db.dog.id,
                          left=db.dog.on((db.dog.owner == db.owner.id) & listed)))


@action("default/grouped")
@action("default/grouped/<:path>")
@action.uses(session, db, T, auth, View("default/grouped"), page)
def grouped():
    return page_with(Grid(listed, columns=[db.dog.owner], groupby=db.dog.owner,
                          user_signature=False))


@action("default/both")
@action("default/both/<:path>")
@action.uses(session, db, T, auth, View("default/both"), page)
def both():
    return page_with(CAT(Grid(db.owner, user_signature=False, form_name='owners'),
                         Grid(listed, user_signature=False, form_name='dogs')))


@action("default/owners")
@action("default/owners/<:path>")
@action.uses(session, db, T, auth, View("default/owners"), page)
def owners():
    return page_with(SmartGrid(db.owner, user_signature=False,
                               constraints=dict(owner=db.owner.id < 3, dog=listed),
                               columns=dict(dog=[db.dog.name, db.dog.owner]),
                               deletable={'owner': False}))


@action("default/printed")
@action.uses(session, db, T, auth, "default/printed.html", page)
def printed():
    rows = db(db.dog.id == 2).select(db.dog.name, db.dog.owner, db.dog.tricks)
    return dict(rows=rows)


@action("default/returned")
@action.uses(session, db, T, auth, View("default/returned"), page)
def returned():
    return db(db.dog.id == 2).select(db.dog.name)


@action("default/counted")
@action.uses(session, db, T, auth, View("default/counted"), page)
def counted():
    rows = db(listed).select(db.dog.id.max().with_alias('last'), db.dog.id.count())
    return page_with(CAT(rows, rows_table(rows)))


@action("default/table")
@action.uses(session, db, T, auth, View("default/table"), page)
def table():
    extra = dict(label='Place', width='', selected=False, content=lambda row, place: place + 1)
    extra['class'] = 'place'
    rows = db(listed).select(db.dog.id, db.dog.name, db.dog.owner, orderby=db.dog.id)
    return page_with(rows_table(rows, headers='fieldname:capitalize', truncate=6, linkto='/see',
                                extracolumns=[extra], selectid=3, _id='dogs'))


def page_with(content):
    page.view = 'content.html'
    return dict(content=content)
