"""One call for each of the usual things to do with a table's records."""

from typing import Any

from py4web import HTTP, URL, redirect
from pydal.objects import Row, Table

from ... import common
from ..auth.steps import requested_next
from ..forms.core import Form
from ..forms.fields import as_list
from ..forms.styles import table3cols
from ..html.tables import rows_table
from ..web.routing import current_extension, current_function
from ..web.urls import link
from .settings import crud_messages, crud_settings

# Stands for an argument that was left out, since None turns a feature off.
UNSET: Any = object()


def given(value: Any, default: Any) -> Any:
    return default if value is UNSET else value


def table_named(db: Any, table: Any) -> Table:
    """A table, or the one that a name from the request stands for."""
    if not isinstance(table, Table) and table not in db.tables:
        raise HTTP(404)
    return table if isinstance(table, Table) else db[table]


def require_permission(operation: str, table: Table, record: Any = 0) -> None:
    if isinstance(record, str) and not record.isdecimal():
        raise HTTP(404)
    if crud_settings.guard:
        record_id = record[table._id] if isinstance(record, Row) else record
        crud_settings.guard(operation, table._tablename, record_id or 0)


def callbacks_for(table: Table, callbacks: Any) -> list[Any]:
    chosen = callbacks.get(table._tablename) if isinstance(callbacks, dict) else callbacks
    return as_list(chosen or None)


def serves_page() -> bool:
    return current_extension() in ("html", "load")


def styled_form(table: Table, record: Any, **options: Any) -> Form:
    return Form(
        table,
        record,
        show_id=bool(crud_settings.showid),
        formstyle=crud_settings.formstyle or table3cols,
        separator=crud_settings.label_separator,
        download_url=crud_settings.download_url or URL(crud_settings.controller, "download"),
        auto_process=False,
        **options,
    )


def update_form(
    table: Table,
    record: Any,
    next: Any = UNSET,
    onvalidation: Any = UNSET,
    onaccept: Any = UNSET,
    ondelete: Any = UNSET,
    log: Any = "Record %(id)s updated",
    message: Any = UNSET,
    deletable: Any = UNSET,
    formname: Any = UNSET,
    **options: Any,
) -> Form:
    """A form that edits or deletes the record, or creates one if there is none."""
    require_permission("update" if record else "create", table, record)
    form = styled_form(
        table,
        record,
        deletable=given(deletable, crud_settings.update_deletable),
        submit_value=crud_messages.submit_button,
        delete_label=crud_messages.delete_label,
        **options,
    )
    if crud_settings.detect_record_change:
        form.detect_record_change()
    form.process(
        form_name=given(formname, serves_page() or None),
        csrf_protection=serves_page(),
        validation=callbacks_for(table, given(onvalidation, crud_settings.update_onvalidation)),
        keep_values=bool(crud_settings.keepvalues),
        hide_errors=bool(crud_settings.hideerror),
        quiet=True,
    )
    if form.accepted:
        if log and crud_settings.log:
            crud_settings.log(log, form.vars)
        done = given(message, crud_messages.record_updated)
        if done := crud_messages.record_deleted if form.deleted else done:
            common.flash.set(done)
        deleting = given(ondelete, crud_settings.update_ondelete) if form.deleted else None
        accepting = given(onaccept, crud_settings.update_onaccept)
        for callback in callbacks_for(table, deleting) + callbacks_for(table, accepting):
            callback(form)
    if not serves_page():
        raise (
            HTTP(200, "RECORD CREATED/UPDATED")
            if form.accepted
            else HTTP(401, {"errors": form.errors})
        )
    if form.accepted and (address := given(next, requested_next() or crud_settings.update_next)):
        form.redirect_to_next(str(as_list(address)[0]))
    return form


def create_form(
    table: Table,
    next: Any = UNSET,
    onvalidation: Any = UNSET,
    onaccept: Any = UNSET,
    log: Any = "Record %(id)s created",
    message: Any = UNSET,
    formname: Any = UNSET,
    **options: Any,
) -> Form:
    return update_form(
        table,
        None,
        next=given(next, crud_settings.create_next),
        onvalidation=given(onvalidation, crud_settings.create_onvalidation),
        onaccept=given(onaccept, crud_settings.create_onaccept),
        log=log,
        message=given(message, crud_messages.record_created),
        formname=formname,
        **options,
    )


def read_form(table: Table, record: Any) -> Any:
    """A form that only shows the record; or its values, where the request is not for a page."""
    require_permission("read", table, record)
    form = styled_form(table, record, readonly=True, comments=False)
    return form if serves_page() else table._filter_fields(form.record, id=True)


def crud_url(f: str | None = None, args: Any = None, vars: Any = None) -> str:
    return link(crud_settings.controller, f or current_function(), args=args, vars=vars)


def delete_and_redirect(
    table: Table, record_id: Any, next: Any = UNSET, message: Any = UNSET
) -> None:
    require_permission("delete", table, record_id)
    if record := record_id and table(record_id):
        for check in callbacks_for(table, crud_settings.delete_onvalidation):
            check(record)
        record.delete_record()
        for callback in callbacks_for(table, crud_settings.delete_onaccept):
            callback(record)
        common.flash.set_next(given(message, crud_messages.record_deleted))
    redirect(given(next, requested_next() or crud_settings.delete_next or crud_url()))


def select_rows(
    table: Table, query: Any = None, fields: Any = None, orderby: Any = None, limitby: Any = None
) -> Any:
    require_permission("select", table)
    named = [table[field] if isinstance(field, str) else field for field in fields or ()]
    columns = named or [field for field in table if field.readable]
    return table._db(query or table).select(*columns, orderby=orderby, limitby=limitby)


def select_table(
    table: Table,
    query: Any = None,
    fields: Any = None,
    orderby: Any = None,
    limitby: Any = None,
    headers: Any = None,
    **options: Any,
) -> Any:
    """A table of the rows, or None if there are none. `options` are those of `rows_table`."""
    rows = select_rows(table, query, fields, orderby, limitby)
    if not rows or not serves_page():
        return rows.as_list() or None
    options.setdefault("upload", crud_url("download"))
    return rows_table(rows, headers=headers or "labels", **options)
