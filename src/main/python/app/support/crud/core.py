"""One call for each of the usual things to do with a table's records."""

from typing import Any

from py4web import HTTP, redirect
from pydal.objects import Row, Table

from ... import common
from ..auth.steps import requested_next
from ..forms.core import Form, form_options
from ..forms.drawing import is_id
from ..forms.fields import as_list
from ..html.tables import rows_table
from ..web.routing import current_extension, current_function
from ..web.urls import link
from .settings import (
    CrudMessages,
    CrudSettings,
    crud_messages,
    crud_settings,
    event_logger,
    permission_guard,
)

# Stands for an argument that was left out, since None turns a feature off.
UNSET: Any = object()


def given(value: Any, default: Any) -> Any:
    return default if value is UNSET else value


def table_named(db: Any, table: Any) -> Table:
    """A table, or the one that a name from the request stands for."""
    if not isinstance(table, Table) and table not in db.tables:
        raise HTTP(404)
    return table if isinstance(table, Table) else db[table]


def callbacks_for(table: Table, callbacks: Any) -> list[Any]:
    chosen = callbacks.get(table._tablename) if isinstance(callbacks, dict) else callbacks
    return as_list(chosen or None)


def checks_for(table: Table, checks: Any) -> Any:
    """A dict of validation callbacks goes by table name, or else by outcome."""
    by_outcome = isinstance(checks, dict) and checks.keys() & {"onsuccess", "onfailure", "onchange"}
    return checks if by_outcome else callbacks_for(table, checks)


def serves_page() -> bool:
    return current_extension() in ("html", "load")


class Records:
    """The operations, under one set of settings. With a `db`, a table may be given by name."""

    private_to_requests = True

    def __init__(self, db: Any, settings: CrudSettings, messages: CrudMessages) -> None:
        self.db, self.settings, self.messages = db, settings, messages
        self.accepted = self.deleted = False

    def url(self, f: str | None = None, args: Any = None, vars: Any = None) -> str:
        return link(self.settings.controller, f or current_function(), args=args, vars=vars)

    def permitted(self, operation: str, table: Any, record: Any = 0) -> Table:
        """The table, if the visitor may do that to it."""
        table = table_named(self.db, table)
        if isinstance(record, str) and not is_id(record):
            raise HTTP(404)
        guard = self.settings.guard or permission_guard(self.settings.auth)
        record_id = record[table._id] if isinstance(record, Row) else record
        guard(operation, table._tablename, record_id or 0)
        return table

    def log_event(self, message: Any, vars: Any) -> None:
        (self.settings.log or event_logger(self.settings.logger))(str(message), vars)

    def styled_form(self, table: Table, record: Any, **options: Any) -> Form:
        looks = {
            "show_id": bool(self.settings.showid),
            "formstyle": self.settings.formstyle or "table3cols",
            "separator": self.settings.label_separator,
            "download_url": self.settings.download_url,
        }
        return Form(table, record, auto_process=False, **looks | form_options(options))

    def update(
        self,
        table: Any,
        record: Any,
        next: Any = UNSET,
        onvalidation: Any = UNSET,
        onaccept: Any = UNSET,
        ondelete: Any = UNSET,
        log: Any = UNSET,
        message: Any = UNSET,
        deletable: Any = UNSET,
        formname: Any = UNSET,
        **options: Any,
    ) -> Form:
        """A form that edits or deletes the record, or creates one if there is none."""
        settings, messages = self.settings, self.messages
        table = self.permitted("update" if record else "create", table, record)
        if settings.captcha or (settings.update_captcha if record else settings.create_captcha):
            raise HTTP(501, "This form needs a captcha that is not ported: see MIGRATION.md")
        next = given(next, requested_next() or settings.update_next)
        form = self.styled_form(
            table,
            record,
            deletable=given(deletable, settings.update_deletable),
            submit_value=messages.submit_button,
            delete_label=messages.delete_label,
            hidden={**options.pop("hidden", {}), "_next": next},
            **options,
        )
        self.accepted = form.receive(
            form_name=given(formname, serves_page() and f"{table._tablename}/{form.record_id}"),
            csrf_protection=serves_page(),
            validation=checks_for(table, given(onvalidation, settings.update_onvalidation)),
            keep_values=bool(settings.keepvalues),
            hide_errors=bool(settings.hideerror),
            detect_record_change=bool(settings.detect_record_change),
        )
        self.deleted = form.deleted
        if form.accepted:
            if log := given(log, messages.update_log):
                self.log_event(log, form.vars)
            done = given(message, messages.translated("record_updated"))
            common.flash.set_here(messages.translated("record_deleted") if form.deleted else done)
            deleting = given(ondelete, settings.update_ondelete) if form.deleted else None
            accepting = given(onaccept, settings.update_onaccept)
            for callback in callbacks_for(table, deleting) + callbacks_for(table, accepting):
                callback(form)
        if not serves_page():
            if form.accepted:
                raise HTTP(200, "RECORD CREATED/UPDATED")
            raise HTTP(401, {"errors": form.errors})
        if form.accepted and next:
            common.flash.set_next(common.flash.message)
            form.redirect_to_next(str(as_list(next)[0]), ["id"])
        return form

    def create(
        self,
        table: Any,
        next: Any = UNSET,
        onvalidation: Any = UNSET,
        onaccept: Any = UNSET,
        log: Any = UNSET,
        message: Any = UNSET,
        formname: Any = UNSET,
        **options: Any,
    ) -> Form:
        return self.update(
            table,
            None,
            next=given(next, self.settings.create_next),
            onvalidation=given(onvalidation, self.settings.create_onvalidation),
            onaccept=given(onaccept, self.settings.create_onaccept),
            log=given(log, self.messages.create_log),
            message=given(message, self.messages.translated("record_created")),
            formname=formname,
            **options,
        )

    def read(self, table: Any, record: Any) -> Any:
        """A form that only shows the record; or its values, where the request is not for a page."""
        table = self.permitted("read", table, record)
        form = self.styled_form(table, record, readonly=True, comments=False)
        return form if serves_page() else table._filter_fields(form.record, allow_id=True)

    def delete(self, table: Any, record_id: Any, next: Any = UNSET, message: Any = UNSET) -> None:
        table = self.permitted("delete", table, record_id)
        if record := record_id and table(record_id):
            for check in callbacks_for(table, self.settings.delete_onvalidation):
                check(record)
            record.delete_record()
            for callback in callbacks_for(table, self.settings.delete_onaccept):
                callback(record)
            common.flash.set_next(given(message, self.messages.translated("record_deleted")))
        redirect(given(next, requested_next() or self.settings.delete_next))

    def rows(
        self,
        table: Any,
        query: Any = None,
        fields: Any = None,
        orderby: Any = None,
        limitby: Any = None,
    ) -> Any:
        table = self.permitted("select", table)
        named = [table[field] if isinstance(field, str) else field for field in fields or ()]
        columns = named or [field for field in table if field.readable]
        return table._db(query or table).select(*columns, orderby=orderby, limitby=limitby)

    def select(
        self,
        table: Any,
        query: Any = None,
        fields: Any = None,
        orderby: Any = None,
        limitby: Any = None,
        headers: Any = None,
        **options: Any,
    ) -> Any:
        """A table of the rows, or None if there are none. `options` are those of `rows_table`."""
        rows = self.rows(table, query, fields, orderby, limitby)
        if not rows or not serves_page():
            return rows.as_list() or None
        options.setdefault("upload", self.url("download"))
        return rows_table(rows, headers=headers or "labels", **options)


# The same as functions, which follow `crud_settings` and `crud_messages`.
records = Records(None, crud_settings, crud_messages)
create_form = records.create
read_form = records.read
update_form = records.update
delete_and_redirect = records.delete
select_rows = records.rows
select_table = records.select
crud_url = records.url
