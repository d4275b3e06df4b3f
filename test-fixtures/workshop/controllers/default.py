import builders


def _page(form, *facts):
    told = (bool(form.accepted), form.vars.name, sorted(form.errors), db(db.tool).count())
    return DIV(response.flash or '', ' ', form, ' '.join(map(str, told + facts))).xml()


def returned():
    form = builders.name_form()
    form.process(message_onsuccess='Noted', keepvalues=True)
    return _page(form)


def looked_up():
    forms = {'tool': SQLFORM(db.tool), 'other': None}
    for key in sorted(forms):
        if forms[key]:
            forms[key].validate(formname=key, onfailure=None)
    return _page(forms['tool'])


def in_attribute():
    dialog = builders.Dialog(body=SQLFORM(db.tool))
    return _page(dialog.body, dialog.run(request, session))


def swapped():
    first, second = FORM('unused'), FORM(INPUT(_name='name', requires=IS_NOT_EMPTY()))
    first, second = second, first
    return _page(first.process(hideerror=True))


def inside_helper():
    box = DIV(FORM(INPUT(_name='name', requires=IS_NOT_EMPTY())))
    box[0].accepts(request.vars, session)
    return _page(box.element('form'))


def in_view():
    return dict(box=FORM(INPUT(_name='name', requires=IS_NOT_EMPTY())))


def called_by_name():
    form = SQLFORM(db.tool)
    getattr(form, 'pro' + 'cess')(onvalidation=lambda f: f.vars.update(name='x'), colour='red')
    return _page(form)


def class_as_value():
    make = [FORM, SQLFORM][len(request.args) + 1]
    return _page(make(db.tool, None, submit_button='Keep').process())


def factory_as_value():
    makers = dict(loose=SQLFORM.factory)
    form = makers[request.vars.kind or 'loose'](db.tool, submit_button='Try').process()
    return _page(form, form.table.name.label)


def starred():
    given, options = (db.tool, None), dict(labels=dict(name='Called'))
    form = SQLFORM(*given, **options)
    form.accepts(*(request.vars, session), **dict(dbio=False))
    return _page(form)


def overridden():
    form = builders.ShoutingForm(db.tool)
    form.process(formname='loud', message_onfailure='Louder')
    return _page(form, form.heard)


def own_html_class():
    form = builders.NameForm().process()
    return _page(form, form['_class'])


def ignored_keywords():
    form = SQLFORM(db.tool, keepvalues=True, next='gone', dbio=False, width=3)
    form.process(keepvalue=True, submit_button='Unseen')
    return _page(form, form['width'])


def outcomes():
    calls = []
    checks = dict(onsuccess=lambda f: calls.append('good'), onfailure=lambda f: calls.append('bad'))
    reaction = 'fla' + 'sh'
    form = SQLFORM(db.tool).process(onvalidation=checks, onsuccess=reaction, message_onsuccess='Yes')
    return _page(form, calls)


def custom_parts():
    form = SQLFORM(db.tool)
    form.custom.submit = INPUT(_type='submit', _value='Own')
    form.process()
    parts = form.custom
    return CAT(parts.begin, parts.label.name, parts.widget.name, parts.submit, parts.end).xml()


def crud_object():
    def create(tools):
        return tools[0].create('tool', message='Made')

    return _page(create([crud]), crud.accepted)


def crud_method():
    create = crud.create
    return _page(create(db.tool, labels=dict(name='Called')))


def widget_alone():
    return _page(FORM(SQLFORM.widgets.string.widget(db.tool.name, '')).process())


def checks_as_drawn():
    form = SQLFORM(db.tool)
    db.tool.name.requires = IS_LENGTH(1)
    return _page(form.process())


def named_but_hidden():
    db.bench.name.readable = db.bench.name.writable = False
    form = SQLFORM(db.bench, 1, fields=['name']).process()
    return _page(form, db.bench(1).name)


def factory_with_record():
    form = SQLFORM.factory(db.tool.name, record=db.bench(1)).process()
    return _page(form, form.vars.id)
