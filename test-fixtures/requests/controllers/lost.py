import copy

from gluon import current
from hiding import hidden


def request_members():
    asked = hidden(request)
    names = 'application controller function extension args ajax cid is_https method url nothing'
    return line(*[getattr(asked, name) for name in names.split()] + [
        asked.args(1, cast=int), asked.vars.k, asked.env.query_string, asked['function'],
        '%(controller)s' % asked, asked.get('absent', 1), 'function' in asked,
        asked.now == request.now, copy.copy(asked).function])


def request_changed():
    asked = hidden(request)
    request.mine = 'native'
    asked.args.insert(0, 'new')
    asked.vars.k = 'set'
    asked.update(ajax=True, client='192.0.2.1', theirs='adapted')
    return line(request.args(0), request.vars.k, request.ajax, request.client, request.theirs,
                asked.mine)


def values():
    sent = hidden(request.post_vars or request.get_vars)
    own = copy.copy(hidden(request.vars))
    own.page = 2
    return line(sent.k, sent['absent'], '%(k)s %(absent)s' % sent, sent.getlist('k'),
                URL(vars=own), request.vars.page, hidden(request.args)(3))


def response_members():
    answer = hidden(response)
    answer.headers['X-Mark'] = answer.status
    answer.title = answer.json([1])
    answer.headers['Content-Type'] = 'text/plain'
    answer.menu.append('entry')
    answer.write(len(response.menu))
    answer.view = 'lost/other.html'
    return dict()


def current_members():
    current.shop = 'native'
    whole = hidden(current)
    whole.other = 'adapted'
    return line(whole.shop, current.other, hasattr(whole, 'absent'), whole.request.function)


def addresses():
    make = hidden(URL)
    parts = hidden([None, 'f'])
    return line(make(), make('f'), make('c', 'f', args=1), URL(*['a', 'c', 'f']),
                URL(**dict(f='f', vars=dict(a=[1, 2]))), URL(parts[1], parts[0]),
                make('f', hmac_key='key'), make.verify(hidden(request), hmac_key='key'))


def answers():
    try:
        hidden(redirect)(URL('index'), 301)
    except HTTP as first:
        raise hidden(HTTP)(200, first.headers['Location'], **{'X-Mark': first.status})


def by_key():
    Answer = HTTP
    asked = request
    response['title'] = asked['function']
    request['args'].append('more')
    try:
        raise HTTP(404)
    except Answer as answer:
        return line(response.title, request.args(0), answer.status)
