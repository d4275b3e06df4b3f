from py4web import action, request
from pydal.validators import IS_LENGTH, IS_NOT_EMPTY

from ..common import T, db, flash, page, session
from ..models import crud
from ..support.forms.adapter import SQLFORM, ProcessableFORM
from ..support.forms.core import Form
from ..support.forms.fields import form_fields
from ..support.forms.html_forms import HtmlForm
from ..support.forms.widget_classes import form_widgets
from ..support.html.helpers import CAT, DIV, INPUT
from ..support.web.adapters.request import request_adapter
from ..support.web.routing import url_args

from ..modules import builders


def _page(form, *facts):
    told = (bool(form.accepted), form.vars.name, sorted(form.errors), db(db.tool).count())
    return DIV(flash.message or '', ' ', form, ' '.join(map(str, told + facts))).xml()


@action("default/returned")
@action.uses(session, db, T, flash, page)
def returned():
    form = builders.name_form()
    form.process(message_onsuccess='Noted', keepvalues=True)
    return _page(form)


@action("default/looked_up")
@action.uses(session, db, T, flash, page)
def looked_up():
    forms = {'tool': Form(db.tool, auto_process=False), 'other': None}
    for key in sorted(forms):
        if forms[key]:
            forms[key].validate(formname=key, onfailure=None)
    return _page(forms['tool'])


@action("default/in_attribute")
@action.uses(session, db, T, flash, page)
def in_attribute():
    dialog = builders.Dialog(body=Form(db.tool, auto_process=False))
    return _page(dialog.body, dialog.run(request_adapter, session))


@action("default/swapped")
@action.uses(session, db, T, flash, page)
def swapped():
    first, second = HtmlForm('unused', auto_process=False), HtmlForm(INPUT(_name='name', requires=IS_NOT_EMPTY()), auto_process=False)
    first, second = second, first
    return _page(first.process(hideerror=True))


@action("default/inside_helper")
@action.uses(session, db, T, flash, page)
def inside_helper():
    box = DIV(HtmlForm(INPUT(_name='name', requires=IS_NOT_EMPTY()), auto_process=False))
    box[0].accepts(request.params, session)
    return _page(box.element('form'))


@action("default/in_view")
@action.uses(session, db, T, flash, "default/in_view.html", page)
def in_view():
    return dict(box=HtmlForm(INPUT(_name='name', requires=IS_NOT_EMPTY()), auto_process=False))


@action("default/called_by_name")
@action.uses(session, db, T, flash, page)
def called_by_name():
    form = Form(db.tool, auto_process=False)
    getattr(form, 'pro' + 'cess')(onvalidation=lambda f: f.vars.update(name='x'), colour='red')
    return _page(form)


@action("default/class_as_value")
@action("default/class_as_value/<:path>")
@action.uses(session, db, T, flash, page)
def class_as_value():
    make = [ProcessableFORM, SQLFORM][len(url_args()) + 1]
    return _page(make(db.tool, None, submit_button='Keep').process())


@action("default/factory_as_value")
@action.uses(session, db, T, flash, page)
def factory_as_value():
    makers = dict(loose=SQLFORM.factory)
    form = Form(form_fields(db.tool), submit_value='Try')
    return _page(form, form.table.name.label)


@action("default/starred")
@action.uses(session, db, T, flash, page)
def starred():
    given, options = (db.tool, None), dict(labels=dict(name='Called'))
    form = SQLFORM(*given, **options)
    form.accepts(*(request.params, session), **dict(dbio=False))
    return _page(form)


@action("default/overridden")
@action.uses(session, db, T, flash, page)
def overridden():
    form = builders.ShoutingForm(db.tool)
    form.process(formname='loud', message_onfailure='Louder')
    return _page(form, form.heard)


@action("default/own_html_class")
@action.uses(session, db, T, flash, page)
def own_html_class():
    form = builders.NameForm().process()
    return _page(form, form['_class'])


@action("default/ignored_keywords")
@action.uses(session, db, T, flash, page)
def ignored_keywords():
    form = Form(db.tool, width=3)
    return _page(form, form['width'])


@action("default/outcomes")
@action.uses(session, db, T, flash, page)
def outcomes():
    calls = []
    checks = dict(onsuccess=lambda f: calls.append('good'), onfailure=lambda f: calls.append('bad'))
    reaction = 'fla' + 'sh'
    form = Form(db.tool, auto_process=False).process(onvalidation=checks, onsuccess=reaction, message_onsuccess='Yes')
    return _page(form, calls)


@action("default/custom_parts")
@action.uses(session, db, T, flash, page)
def custom_parts():
    form = Form(db.tool, auto_process=False)
    form.custom.submit = INPUT(_type='submit', _value='Own')
    form.process()
    parts = form.custom
    return CAT(parts.begin, parts.label.name, parts.widget.name, parts.submit, parts.end).xml()


@action("default/crud_object")
@action.uses(session, db, T, flash, page)
def crud_object():
    def create(tools):
        return tools[0].create('tool', message='Made')

    return _page(create([crud]), crud.accepted)


@action("default/crud_method")
@action.uses(session, db, T, flash, page)
def crud_method():
    create = crud.create
    return _page(create(db.tool, labels=dict(name='Called')))


@action("default/widget_alone")
@action.uses(session, db, T, flash, page)
def widget_alone():
    return _page(HtmlForm(form_widgets.string.widget(db.tool.name, '')))


@action("default/checks_as_drawn")
@action.uses(session, db, T, flash, page)
def checks_as_drawn():
    form = Form(db.tool, auto_process=False)
    db.tool.name.requires = IS_LENGTH(1)
    return _page(form.process())


@action("default/named_but_hidden")
@action.uses(session, db, T, flash, page)
def named_but_hidden():
    db.bench.name.readable = db.bench.name.writable = False
    form = Form(db.bench, 1, fields=['name'], show_id=True)
    return _page(form, db.bench(1).name)


@action("default/factory_with_record")
@action.uses(session, db, T, flash, page)
def factory_with_record():
    form = Form(form_fields(db.tool.name), record=db.bench(1), show_id=True)
    return _page(form, form.vars.id)
