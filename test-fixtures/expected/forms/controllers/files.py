from py4web import URL, Field, action, request

from ..common import T, db, flash, page, session
from ..support.forms.core import Form
from ..support.forms.uploads import download_file
from ..support.html.helpers import FORM, INPUT
from ..support.web.rendering import View


@action("files/scan")
@action("files/scan/<scan_id>")
@action.uses(session, db, T, flash, View("files/scan"), page)
def scan(scan_id=None):
    page.view = 'default/form.html'
    return dict(form=Form(db.scan, scan_id, download_url=URL('files/download'), show_id=True), note='')


@action("files/stamp")
@action.uses(session, db, T, flash, View("files/stamp"), page)
def stamp():
    page.view = 'default/form.html'
    return dict(form=Form(db.stamp), note='')


@action("files/by_hand")
@action.uses(session, db, T, flash, View("files/by_hand"), page)
def by_hand():
    if request.params.get("page") is not None:
        name = db.scan.page.store(request.params.get("page").file, request.params.get("page").filename)
        db.scan.insert(name='by hand', page=name)
    return FORM(INPUT(_type='file', _name='page'))


@action("files/unnamed")
@action.uses(session, db, T, flash, View("files/unnamed"), page)
def unnamed():
    form = Form(db.scan, auto_process=False)
    return 'stored' if form.process(data=request.params, form_name=None, csrf_protection=False, quiet=True).accepted else form


@action("files/loose")
@action.uses(session, db, T, flash, View("files/loose"), page)
def loose():
    form = Form([Field('page', 'upload')], auto_process=False)
    return form.vars.page if form.process().accepted else form


@action("files/download")
@action("files/download/<:path>")
@action.uses(session, db, T, flash, page)
def download():
    return download_file(db)
