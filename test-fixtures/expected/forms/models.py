from py4web import Field
from pydal.validators import IS_DATE, IS_EMPTY_OR, IS_LENGTH, IS_NOT_EMPTY

from .common import db
from .support.data.loose_dates import accept_loose_dates
from .support.forms.validators import CRYPT

db.define_table('shelf', Field('name', length=8, unique=True), format='%(name)s')
db.define_table(
    'book',
    Field('title', requires=IS_NOT_EMPTY(), comment='as printed'),
    Field('pages', 'integer'),
    Field('lent', 'boolean'),
    Field('shelf', 'reference shelf'),
    Field('owner', writable=False, readable=False),
    Field('summary', compute=lambda row: '%s/%s' % (row.title, row.owner)))
# TODO(web2py4web) [form-plain-password] models/db.py:14: Forms store this password field as typed, without a hash.
# TODO(web2py4web) [form-reference-ids] models/db.py:17: Forms ask for ids in this field, without a list to choose from.
db.define_table(
    'locker',
    Field('pin', 'password'),
    Field('secret', 'password', requires=CRYPT()),
    Field('tags', 'list:string'),
    Field('shelves', 'list:reference shelf'),
    Field('due', 'date', requires=IS_EMPTY_OR(IS_DATE('%d/%m/%Y'))))
db.define_table(
    'scan',
    Field('name', requires=IS_NOT_EMPTY()),
    Field('page', 'upload', autodelete=True, uploadseparate=True,
          requires=IS_EMPTY_OR(IS_LENGTH(1000)),
          authorize=lambda row: row.name != 'private'))
db.define_table('stamp', Field('image', 'upload', uploadfield='content'), Field('content', 'blob'))
db.define_table('country', Field('code', length=2), Field('name'), primarykey=['code'])

accept_loose_dates(db)
db.commit()
