import os


def index():
    return dict()


def plain():
    response.headers['X-Mark'] = ['one', 'two']
    del response.headers['X-Powered-By']
    return 'plain'


def search():
    return dict(q=str(request.vars.q))


def find():
    return dict(q=str(request.vars.q))


def item():
    item_id = request.args(0)
    return '<p>%s</p>' % item_id


def show():
    number = request.args(0, cast=int)
    return str(number)


def pair():
    first, second = request.args
    return line(first, second)


def sent():
    values = line(request.vars.k, request.get_vars.k, request.post_vars.k)
    return line(values, request.body.read(2), request.body.read(3))


def files():
    return line(*[(sent.filename, sent.file.readlines()) for sent in request.vars.values()])


def cookie():
    return request.cookies['taste'].value


def agent():
    found = request.user_agent()
    return line(found.browser.name, found['os'].name, found.is_mobile)


def chosen():
    response.generic_patterns.append('*.csv')
    response.write('<before>' + response.formstyle + response.form_label_separator)
    return dict()


def moments():
    began, utc = request.now, request.utcnow
    sum(range(100000))
    return line(began == request.now, utc == request.utcnow, request.uuid == request.uuid)


def hooked():
    response.postprocessing.append(lambda values: dict(values, b=values['a'] + 1))
    return dict(a=1)


def called():
    number = request.args(0, cast=int)
    return str(number + 1)


def leave(to):
    redirect(URL('plain', args=[to]))


def caught():
    try:
        leave('first')
    except (KeyError, Exception):
        redirect(URL('item', args=['second']))


def links():
    nothing = request.vars.nothing
    return line(
        request.extension,
        URL(c=nothing, f='f'),
        URL('f', vars=dict(z=1, a=2)),
        URL('f', args=['a', '']),
        URL('f', args='[id]', vars=dict(a='b c'), anchor='d e', url_encode=False),
        URL('f', args=['a/b'], encode_embedded_slash=True),
        URL('f', scheme='https', host=False),
        URL('other', 'c', 'f', None, ['x'], dict(y=1), 'top', 'csv'),
        URL('f', language='it'))


def versioned():
    response.static_version, response.static_version_urls = '1.0.2', True
    return URL('static', 'css/site.css')


def environment():
    request.env['http_x_one'] = '1'
    request.env.http_x_two = '2'
    return line(request.env.http_x_one, request.env.get('http_x_two'), request.env['absent'],
                request.env.get('absent', 3), 'path_info' in request.env)


def has_view():
    path = os.path.join(request.folder, 'views/default', 'index.html')
    return str(os.path.isfile(path))
