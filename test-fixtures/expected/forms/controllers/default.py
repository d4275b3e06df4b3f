from py4web import URL, Field, action, redirect, request
from pydal.validators import IS_EMAIL, IS_INT_IN_RANGE, IS_NOT_EMPTY

from .. import settings as app_settings
from ..common import T, db, flash, page, session
from ..support.forms.autocomplete import Autocomplete
from ..support.forms.core import Form
from ..support.forms.fields import dict_fields, form_fields, validated
from ..support.forms.html_forms import HtmlForm, confirmation_form
from ..support.forms.validators import CRYPT, IS_IN_SET, IS_LIST_OF
from ..support.forms.widgets import checkboxes_widget, radio_widget, string_widget
from ..support.html.helpers import DIV, INPUT, LABEL, SELECT, TR, XML
from ..support.web.rendering import View
from ..support.web.routing import url_arg

import json


def shown(form, **more):
    page.view = 'default/form.html'
    return dict(form=form, note=more.get('note', ''))


@action("default/book")
@action("default/book/<book_id>")
@action.uses(session, db, T, flash, View("default/book"), page)
def book(book_id=None):
    return shown(Form(db.book, book_id, show_id=True))


@action("default/removable")
@action("default/removable/<book_id>")
@action.uses(session, db, T, flash, View("default/removable"), page)
def removable(book_id=None):
    form = Form(db.book, book_id, deletable=True, show_id=True, quiet=True)
    if form.accepted:
        return 'deleted' if form.deleted else 'saved'
    return shown(form)


@action("default/rename")
@action("default/rename/<book_id>")
@action.uses(session, db, T, flash, View("default/rename"), page)
def rename(book_id=None):
    form = Form(db.book, book_id, fields=['title'], labels={'title': 'Called'},
                comments={'title': 'be brief'}, submit_value='Rename', _class='narrow', show_id=True)
    return shown(form)


@action("default/preview")
@action.uses(session, db, T, flash, View("default/preview"), page)
def preview():
    return shown(Form(db.book, auto_process=False))


@action("default/read")
@action("default/read/<book_id>")
@action.uses(session, db, T, flash, View("default/read"), page)
def read(book_id=None):
    return shown(Form(db.book, book_id, readonly=True, show_id=True))


@action("default/preset")
@action.uses(session, db, T, flash, View("default/preset"), page)
def preset():
    form = Form(db.book, auto_process=False)
    form.vars.owner = 'library'
    form.vars.title = 'Untitled'
    form.process(next='read/[id]')
    return shown(form)


def check_pages(form):
    if form.vars.pages % 2:
        form.errors.pages = 'pages come in pairs'
    form.vars.owner = 'checked'


@action("default/checked")
@action.uses(session, db, T, flash, View("default/checked"), page)
def checked():
    return shown(Form(db.book, validation=check_pages, on_success='Filed'))


@action("default/moving")
@action.uses(session, db, T, flash, View("default/moving"), page)
def moving():
    form = Form(db.book)
    if form.accepted:
        redirect(URL('default/read', form.vars.id))
    return shown(form)


@action("default/dry_run")
@action.uses(session, db, T, flash, View("default/dry_run"), page)
def dry_run():
    form = Form(db.book, dbio=False)
    if form.accepted:
        return 'valid %s %s' % (form.vars.title, form.vars.missing)
    return shown(form)


@action("default/extended")
@action.uses(session, db, T, flash, View("default/extended"), page)
def extended():
    form = Form(db.book, fields=['title'], auto_process=False)
    form[0].insert(-1, TR(LABEL('Agree'), INPUT(_name='owner', requires=IS_NOT_EMPTY())))
    form.element('input[name=title]')['_placeholder'] = 'Title'
    form.add_button('Back', URL('default/book'))
    if form.process().accepted:
        return 'agreed ' + form.vars.owner
    return shown(form)


@action("default/guarded")
@action("default/guarded/<book_id>")
@action.uses(session, db, T, flash, View("default/guarded"), page)
def guarded(book_id=None):
    return shown(Form(db.book, book_id, show_id=True, detect_record_change=True))


@action("default/shelf")
@action("default/shelf/<shelf_id>")
@action.uses(session, db, T, flash, View("default/shelf"), page)
def shelf(shelf_id=None):
    return shown(Form(db.shelf, shelf_id, show_id=True))


@action("default/locker")
@action("default/locker/<locker_id>")
@action.uses(session, db, T, flash, View("default/locker"), page)
def locker(locker_id=None):
    return shown(Form(db.locker, locker_id, show_id=True))


@action("default/direct")
@action.uses(session, db, T, flash, page)
def direct():
    db.locker.insert(pin='direct', secret=CRYPT()(app_settings.SECRET)[0])
    outcome = validated(db.shelf.validate_and_insert, name='far too long')
    return 'refused' if outcome.errors.name else 'stored'


@action("default/pair")
@action.uses(session, db, T, flash, View("default/pair"), page)
def pair():
    first = Form([Field('a'), Field('day', 'date', default='2020-01-02')], table_name='first', auto_process=False)
    second = Form([Field('b')], auto_process=False)
    done = [name for name, form in (('first', first), ('second', second)) if form.process().accepted]
    return shown(DIV(first, second), note='accepted: ' + ' '.join(done))


@action("default/helpers")
@action.uses(session, db, T, flash, View("default/helpers"), page)
def helpers():
    form = HtmlForm(XML('<hr>'), INPUT(_name='age', requires=IS_INT_IN_RANGE(0, 150)),
                    SELECT('red', 'blue', _name='colour'), INPUT(_type='submit'), quiet=True)
    if form.accepted:
        return json.dumps([form.vars.age, form.vars.colour])
    return shown(form)


@action("default/by_hand")
@action.uses(session, db, T, flash, page)
def by_hand():
    form = Form(db.shelf, data=request.params, form_name=None, csrf_protection=False, quiet=True)
    if form.accepted:
        return 'stored'
    return 'refused %s' % ' '.join(form.errors)


@action("default/confirm")
@action.uses(session, db, T, flash, View("default/confirm"), page)
def confirm():
    form = confirmation_form('Sure', {'Back': URL('default/book')})
    return 'confirmed' if form.accepted else shown(form)


@action("default/custom")
@action.uses(session, db, T, flash, "default/custom.html", page)
def custom():
    return dict(form=Form(db.book, fields=['title']))


@action("default/widgets")
@action.uses(session, db, T, flash, View("default/widgets"), page)
def widgets():
    form = Form(
        [Field('size', requires=IS_IN_SET(['S', 'L']), widget=radio_widget),
        Field('extras', 'list:string', requires=IS_IN_SET(['map', 'index'], multiple=True),
              widget=checkboxes_widget),
        Field('word', requires=IS_NOT_EMPTY(), widget=lambda field, value:
              string_widget(field, value, _placeholder='one word')),
        Field('place', widget=Autocomplete(db.shelf.name))])
    if form.accepted:
        return json.dumps([form.vars.size, form.vars.extras, form.vars.word])
    return shown(form)


@action("default/styled")
@action("default/styled/<:path>")
@action.uses(session, db, T, flash, View("default/styled"), page)
def styled():
    return shown(Form(db.book, formstyle=url_arg(0)))


@action("default/in_rows")
@action.uses(session, db, T, flash, View("default/in_rows"), page)
def in_rows():
    return shown(Form(db.shelf, formstyle=lambda key, label, box, note: TR(box, label, _id=key), auto_process=False))


@action("default/settings")
@action.uses(session, db, T, flash, View("default/settings"), page)
def settings():
    form = Form(dict_fields(dict(limit=3, name='a')))
    return json.dumps([form.vars.limit, form.vars.name]) if form.accepted else shown(form)


@action("default/joined")
@action.uses(session, db, T, flash, View("default/joined"), page)
def joined():
    form = Form(
        form_fields(db.shelf,
        Field('emails', 'list:string', requires=IS_LIST_OF(IS_EMAIL(), minimum=1)),
        Field('near', 'integer', default=1,
              widget=Autocomplete(db.shelf.name, id_field=db.shelf.id))))
    if form.accepted:
        db.shelf.insert(**db.shelf._filter_fields(form.vars))
        return json.dumps([form.vars.emails, form.vars.near])
    return shown(form)


@action("default/country")
@action("default/country/<:path>")
@action.uses(session, db, T, flash, View("default/country"), page)
def country():
    record = db(db.country.code == url_arg(0)).select().first()
    return shown(Form(db.country, record, show_id=True))
