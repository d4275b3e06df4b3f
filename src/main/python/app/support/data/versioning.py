"""Who changed a row and when, and archives of its earlier versions."""

from datetime import datetime
from functools import cache
from typing import Any

from pydal.objects import Field, Table

from ... import common


@cache
def audit_fields(auth: Any) -> Table:
    """Five hidden columns for other tables to include. Unlike py4web's, the times are local."""

    def now() -> datetime:
        return datetime.now().replace(microsecond=0)

    def me() -> Any:
        return auth.user_id

    def full_name(user_id: Any, row: Any = None) -> Any:
        user = user_id and auth.table_user()(user_id)
        return f"{user.get('first_name')} {user.get('last_name', '')}" if user else user_id

    def hidden(name: str, kind: str, **more: Any) -> Field:
        label = common.T(name.replace("_", " ").title())
        return Field(name, kind, readable=False, writable=False, label=label, **more)

    user = f"reference {auth.settings.table_user_name}"
    by = {"default": me, "represent": full_name, "ondelete": auth.settings.ondelete or "CASCADE"}
    return Table(
        None,  # with a database, pyDAL would define a lazy table of users too early
        "auth_signature",
        hidden("is_active", "boolean", default=True),
        hidden("created_on", "datetime", default=now),
        hidden("created_by", user, **by),
        hidden("modified_on", "datetime", default=now, update=now),
        hidden("modified_by", user, update=me, **by),
    )


def enable_record_versioning(
    tables: Any,
    archive_db: Any = None,
    archive_names: str = "%(tablename)s_archive",
    current_record: str = "current_record",
    current_record_label: Any = None,
) -> None:
    """Keeps the versions of each table that has a signature."""
    label = current_record_label or common.T(current_record.replace("_", " ").title())
    link = {"current_record": current_record, "current_record_label": label}
    for table in list(tables):
        if {"id", "modified_on"} <= set(table.fields) and current_record not in table.fields:
            table._enable_record_versioning(archive_db, archive_names, **link)


def archive(
    form: Any,
    archive_table: Any = None,
    current_record: str = "current_record",
    archive_current: bool = False,
    fields: dict[str, Any] | None = None,
) -> Any:
    """Copies the row that a form has just changed, as it was or as it now is, to an archive."""
    if not archive_current and not form.record:
        return None
    table, name = form.table, f"{form.table}_archive"
    if not archive_table and name not in table._db:
        columns = [field.clone(unique=False) for field in table]
        table._db.define_table(name, Field(current_record, table), *columns)
    archive_table = archive_table or table._db[name]
    values = {**dict(form.record or {}), **(form.vars if archive_current else {})}
    values[current_record] = form.vars.get("id") or form.record.id
    return archive_table.insert(**{**archive_table._filter_fields(values), **(fields or {})})
