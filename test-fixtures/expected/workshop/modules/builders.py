from pydal.validators import IS_NOT_EMPTY

from ..support.forms.adapter import SQLFORM, ProcessableFORM
from ..support.forms.html_forms import HtmlForm
from ..support.html.helpers import INPUT
from ..support.html.tables import SQLTABLE


def name_form():
    return HtmlForm(INPUT(_name='name', requires=IS_NOT_EMPTY()), auto_process=False)


class Dialog(object):
    def __init__(self, **parts):
        self.__dict__.update(parts)

    def run(self, request, session):
        return self.body.accepts(request, session, 'dialog', True)


class ShoutingForm(SQLFORM):
    def __init__(self, table, **options):
        SQLFORM.__init__(self, table, submit_button='Shout', **options)
        self.heard = []

    def accepts(self, request_vars, session=None, **options):
        self.heard.append(request_vars.name)
        return super(ShoutingForm, self).accepts(request_vars, session, **options)


class NameForm(ProcessableFORM):
    def __init__(self):
        ProcessableFORM.__init__(self, INPUT(_name='name', requires=IS_NOT_EMPTY()), _class='own')


class CountedTable(SQLTABLE):
    def __init__(self, rows):
        SQLTABLE.__init__(self, rows, headers='labels', columns=['bench.name'], colgroup=True)
        self.append(['%d in all' % len(self.sqlrows)])
