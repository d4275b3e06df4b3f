from py4web import HTTP, URL, action, request

from ..common import T, flash, page, session
from ..models import line
from ..support.web.adapters.current import current_adapter
from ..support.web.adapters.http import HttpAdapter
from ..support.web.adapters.request import request_adapter
from ..support.web.adapters.response import response_adapter
from ..support.web.adapters.url import url_adapter
from ..support.web.rendering import through_caller
from ..support.web.requests import request_now
from ..support.web.responses import redirect_to
from ..support.web.routing import url_arg, url_args
from ..support.web.urls import link

import copy

from ..modules.hiding import hidden


@action("lost/request_members")
@action.uses(session, T, flash, page)
@through_caller
def request_members():
    asked = hidden(request_adapter)
    names = 'application controller function extension args ajax cid is_https method url nothing'
    return line(*[getattr(asked, name) for name in names.split()] + [
        asked.args(1, cast=int), asked.vars.k, asked.env.query_string, asked['function'],
        '%(controller)s' % asked, asked.get('absent', 1), 'function' in asked,
        asked.now == request_now(), copy.copy(asked).function])


@action("lost/request_changed")
@action("lost/request_changed/<:path>")
@action.uses(session, T, flash, page)
@through_caller
def request_changed():
    asked = hidden(request_adapter)
    page.request_mine = 'native'
    asked.args.insert(0, 'new')
    asked.vars.k = 'set'
    asked.update(ajax=True, client='192.0.2.1', theirs='adapted')
    return line(url_arg(0), request.params.get("k"), request.is_ajax, request.remote_addr, page.request_theirs,
                asked.mine)


@action("lost/values")
@action("lost/values/<:path>")
@action.uses(session, T, flash, page)
@through_caller
def values():
    sent = hidden(request.forms or request.query)
    own = copy.copy(hidden(request.params))
    own.page = 2
    return line(sent.k, sent['absent'], '%(k)s %(absent)s' % sent, sent.getlist('k'),
                link("lost/values", vars=own), request.params.get("page"), hidden(url_args())(3))


@action("lost/response_members")
@action.uses(session, T, flash, "lost/response_members.html", page)
@through_caller
def response_members():
    answer = hidden(response_adapter)
    answer.headers['X-Mark'] = answer.status
    answer.title = answer.json([1])
    answer.headers['Content-Type'] = 'text/plain'
    answer.menu.append('entry')
    answer.write(len(page.menu))
    answer.view = 'lost/other.html'
    return dict()


@action("lost/current_members")
@action.uses(session, T, flash, page)
@through_caller
def current_members():
    page.current_shop = 'native'
    whole = hidden(current_adapter)
    whole.other = 'adapted'
    return line(whole.shop, page.current_other, hasattr(whole, 'absent'), whole.request.function)


@action("lost/addresses")
@action.uses(session, T, flash, page)
@through_caller
def addresses():
    make = hidden(url_adapter)
    parts = hidden([None, 'f'])
    return line(make(), make('f'), make('c', 'f', args=1), url_adapter(*['a', 'c', 'f']),
                url_adapter(**dict(f='f', vars=dict(a=[1, 2]))), url_adapter(parts[1], parts[0]),
                make('f', hmac_key='key'), make.verify(hidden(request_adapter), hmac_key='key'))


@action("lost/answers")
@action.uses(session, T, flash, page)
@through_caller
def answers():
    try:
        hidden(redirect_to)(URL('lost/index'), 301)
    except HTTP as first:
        raise hidden(HttpAdapter)(200, first.headers['Location'], **{'X-Mark': first.status})


@action("lost/by_key")
@action("lost/by_key/<:path>")
@action.uses(session, T, flash, page)
@through_caller
def by_key():
    Answer = HttpAdapter
    asked = request
    response_adapter['title'] = request_adapter['function']
    request_adapter['args'].append('more')
    try:
        raise HTTP(404)
    except HTTP as answer:
        return line(page.title, url_arg(0), answer.status)
