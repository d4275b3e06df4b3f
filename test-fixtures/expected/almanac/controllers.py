# -*- coding: utf-8 -*-

import codecs
import functools
import itertools
import pickle
import urllib.parse

from py4web import action, request

from .common import T, db, flash, page as this_page, session
from .models import StringIO, parse_qs, show, string, urlparse
from .support.html.helpers import TD
from .support.python2 import (
    cmp,
    divide,
    rank,
    round_half_up,
    short_float,
    text_if_valid,
    to_bytes,
)
from .support.web.rendering import View

import base64, csv, hashlib, hmac
from .modules.seasons import Season, Countdown, Moon


def _mean(numbers):
    return divide(sum(numbers), len(numbers))


@action("default/numbers")
@action.uses(session, db, T, flash, View("default/numbers"), this_page)
def numbers():
    days = 365
    days //= 7
    return show(days, _mean([1, 2]), _mean([1.0, 2]), -7 // 2, round_half_up(2.5), round_half_up(0.125, 2), 0o755, 10)


@action("default/ordering")
@action.uses(session, db, T, flash, View("default/ordering"), this_page)
def ordering():
    months = [('may', 31), ('june', 30), ('feb', 28)]
    months.sort(key=functools.cmp_to_key(lambda __a, ___b: cmp(__a[1], ___b[1])))
    return show(months[0][0], rank(request.params.get("page")) > rank(0), cmp(None, 1), sorted('abc', key=functools.cmp_to_key(lambda a, b: cmp(b, a))))


@action("default/lists")
@action.uses(session, db, T, flash, View("default/lists"), this_page)
def lists():
    tides = {'high': 2, 'low': 0}
    for name in list(tides.keys()):
        if not tides[name]:
            del tides[name]
    doubled = list(map(lambda n: 2 * n, range(3)))
    return show(list(tides.items())[0], 'low' in tides, sum(doubled), len(doubled), list(range(2)) + [9],
                list(itertools.zip_longest('ab', 'c')), "".join(filter(str.isdigit, 'a1b2')), next(iter(tides.values())))


@action("default/text")
@action.uses(session, db, T, flash, View("default/text"), this_page)
def text():
    word = 'café'
    return show(word.upper(), u'été'.encode('ascii', 'ignore').decode() + '!', 'C:\\users',
                '-'.join(['a', 'b']), str.upper(string.ascii_letters[:2]), repr('x'), text_if_valid(codecs.encode(to_bytes('ab'), "hex")))


@action("default/digests")
@action.uses(session, db, T, flash, View("default/digests"), this_page)
def digests():
    word = request.params.get("word") or 'é'
    packed = base64.b64encode(to_bytes(word)).decode()
    return show(hashlib.md5(to_bytes(word)).hexdigest()[:8], hmac.new('key'.encode(), to_bytes(word), digestmod="md5").hexdigest()[:8], packed + '.',
                text_if_valid(base64.b64decode(packed)) + '.', pickle.loads(to_bytes(pickle.dumps([1, 'a']), "latin-1"), encoding="utf-8"))


@action("default/library")
@action.uses(session, db, T, flash, View("default/library"), this_page)
def library():
    sheet = StringIO()
    csv.writer(sheet).writerow(['a', 1])
    query = urlparse('/x?' + urllib.parse.urlencode({'q': 'a b'})).query
    return show(sheet.getvalue().strip(), query, parse_qs(query)['q'][0], functools.reduce(max, [1, 3, 2]))


@action("default/errors")
@action.uses(session, db, T, flash, View("default/errors"), this_page)
def errors():
    try:
        raise ValueError('late frost')
    except ValueError as caught_error:
        error = caught_error
        first = str(error)
    return show(first, error)


@action("default/classes")
@action.uses(session, db, T, flash, View("default/classes"), this_page)
def classes():
    return show(max(Season('spring', 92), Season('winter', 89)), bool(Season('none', 0)),
                list(Countdown(2)), next(Countdown(5)), Moon.label())


@action("default/prices")
@action.uses(session, db, T, flash, View("default/prices"), this_page)
def prices():
    db.seed.truncate()
    db.seed.bulk_insert([dict(name='bean', price=19.99, rank=2), dict(name='leek', price=0.1)])
    seeds = db(db.seed).select()
    total = 0
    for seed in seeds:
        total += seed.price * 3
    return show(TD(short_float(total)), seeds.sort(lambda seed: rank(seed.rank))[0].name, rank(db.seed(name='leek').rank) > rank(1), rank(seeds) > rank(0))


@action("default/ties")
@action.uses(session, db, T, flash, View("default/ties"), this_page)
def ties():
    from operator import itemgetter
    db.seed.truncate()
    db.seed.bulk_insert([dict(name='bean', rank=2), dict(name='leek')])
    seeds = db(db.seed).select()
    scored = []
    for seed in seeds:
        scored.append((len(seed.name), seed))
    scored.sort(reverse=True, key=rank)
    first = sorted(seeds.as_list(), key=lambda row: rank(itemgetter('rank')(row)))[0]
    return show(scored[0][0], max((seed.rank for seed in seeds), key=rank), first['name'], '{:->5}'.format(T('dry')))


@action("default/page")
@action.uses(session, db, T, flash, "default/page.html", this_page)
def page():
    return dict(tides={'high': 5})
