# -*- coding: utf-8 -*-

from py4web import Field
from pydal.validators import IS_EMPTY_OR, IS_FLOAT_IN_RANGE

from .common import db

import sys, string
from io import StringIO
from urllib.parse import urlparse, parse_qs



def show(*values):
    return ' | '.join(map(str, values))
db.define_table('seed', Field('name'), Field('price', 'double', requires=IS_EMPTY_OR(IS_FLOAT_IN_RANGE())), Field('rank', 'integer'))

db.commit()
