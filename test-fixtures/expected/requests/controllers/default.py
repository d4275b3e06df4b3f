from py4web import URL, action, request, response

from ..common import T, flash, page, session
from ..models import line
from ..settings import APP_FOLDER
from ..support.web.environment import request_env
from ..support.web.rendering import View, postprocessors, through_caller, write_text
from ..support.web.requests import (
    request_body,
    request_cookies,
    request_now,
    request_utcnow,
    request_uuid,
    user_agent,
)
from ..support.web.responses import redirect_to
from ..support.web.routing import current_extension
from ..support.web.urls import absolute, link

import os


@action("index")
@action("default/index")
@action.uses(session, T, flash, "default/index.html", page)
@through_caller
def index():
    return dict()


@action("default/plain")
@action.uses(session, T, flash, page)
@through_caller
def plain():
    response.headers.update({'X-Mark': ['one', 'two']})
    response.headers.pop('X-Powered-By', None)
    return 'plain'


@action("default/search")
@action.uses(session, T, flash, "default/search.html", page)
@through_caller
def search():
    return dict(q=str(request.query.get("q")))


@action("default/find")
@action.uses(session, T, flash, "default/find.html", page)
@through_caller
def find():
    return dict(q=str(request.query.get("q")))


@action("default/item")
@action("default/item/<item_id>")
@action.uses(session, T, flash, page)
@through_caller
def item(item_id=None):
    return '<p>%s</p>' % item_id


@action("default/show/<number:int>")
@action.uses(session, T, flash, page)
@through_caller
def show(number):
    return str(number)


@action("default/pair/<first>/<second>")
@action.uses(session, T, flash, page)
@through_caller
def pair(first, second):
    return line(first, second)


@action("default/sent", method="ANY")
@action.uses(session, T, flash, page)
@through_caller
def sent():
    values = line(request.params.get("k"), request.query.get("k"), request.forms.get("k"))
    return line(values, request_body().read(2), request_body().read(3))


@action("default/files")
@action.uses(session, T, flash, page)
@through_caller
def files():
    return line(*[(sent.filename, sent.file.readlines()) for sent in request.params.values()])


@action("default/cookie")
@action.uses(session, T, flash, View("default/cookie"), page)
@through_caller
def cookie():
    return request_cookies()['taste'].value


@action("default/agent")
@action.uses(session, T, flash, page)
@through_caller
def agent():
    found = user_agent(whole=True)
    return line(found.browser.name, found['os'].name, found.is_mobile)


@action("default/chosen")
@action.uses(session, T, flash, "default/chosen.html", page)
@through_caller
def chosen():
    page.generic_patterns.append('*.csv')
    write_text('<before>' + page.formstyle + page.form_label_separator)
    return dict()


@action("default/moments")
@action.uses(session, T, flash, page)
@through_caller
def moments():
    began, utc = request_now(), request_utcnow()
    sum(range(100000))
    return line(began == request_now(), utc == request_utcnow(), request_uuid() == request_uuid())


@action("default/hooked")
@action.uses(session, T, flash, "default/hooked.html", page)
@through_caller
def hooked():
    postprocessors().append(lambda values: dict(values, b=values['a'] + 1))
    return dict(a=1)


@action("default/called/<number:int>")
@action.uses(session, T, flash, page)
@through_caller
def called(number):
    return str(number + 1)


def leave(to):
    redirect_to(URL('default/plain', to))


@action("default/caught")
@action.uses(session, T, flash, page)
@through_caller
def caught():
    try:
        leave('first')
    except (KeyError, BaseException):
        redirect_to(URL('default/item', 'second'))


@action("default/links")
@action.uses(session, T, flash, View("default/links"), page)
@through_caller
def links():
    nothing = request.params.get("nothing")
    return line(
        current_extension(),
        link(nothing, 'f'),
        link('default/f', vars=dict(z=1, a=2)),
        link('default/f', args=['a', '']),
        link('default/f', args='[id]', vars=dict(a='b c'), anchor='d e', url_encode=False),
        link('default/f', args=['a/b'], encode_embedded_slash=True),
        absolute(link('default/f'), scheme='https', host=False),
        link('c', 'f', args=['x'], vars=dict(y=1), anchor='top', extension='csv', app='other'),
        link('default/f'))


@action("default/versioned")
@action.uses(session, T, flash, page)
@through_caller
def versioned():
    page.static_version, page.static_version_urls = '1.0.2', True
    return link('static', 'css/site.css')


@action("default/environment")
@action.uses(session, T, flash, page)
@through_caller
def environment():
    request_env()['http_x_one'] = '1'
    request["HTTP_X_TWO"] = '2'
    return line(request.environ.get("HTTP_X_ONE"), request_env().get('http_x_two'), request_env()['absent'],
                request_env().get('absent', 3), 'path_info' in request_env())


@action("default/has_view")
@action.uses(session, T, flash, page)
@through_caller
def has_view():
    path = os.path.join(APP_FOLDER, 'templates/default', 'index.html')
    return str(os.path.isfile(path))
