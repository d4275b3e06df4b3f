"""A Form that stores only the fields it showed, and deletes only where it offers to."""

import hashlib
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from py4web import URL, redirect

from ... import common
from ..storage import Storage
from ..web.routing import current_controller
from .controls import controls_in, run_own_checks, show_errors
from .drawing import DrawnForm
from .fields import as_list, stored_value, validate_value
from .keys import issue_key, spend_key
from .keywords import form_options, values_in
from .members import Web2pyMembers
from .uploads import store_upload
from .widgets import PASSWORD_MASK

__all__ = ["Form", "form_options"]

RECEIVING = (
    "form_name",
    "validation",
    "keep_values",
    "dbio",
    "csrf_protection",
    "data",
    "hide_errors",
    "detect_record_change",
)
ANNOUNCING = ("next", "quiet", "on_success", "on_failure", "on_change")


class Form(DrawnForm, Web2pyMembers):
    """Takes DrawnForm's arguments and, unless it is told to wait, those of `process`."""

    default_name = "%(tablename)s/%(record_id)s"
    record_changed: bool | None = None
    record_version = ""

    def __init__(
        self, table: Any, record: Any = None, auto_process: bool = True, **options: Any
    ) -> None:
        names = options.keys() & {*RECEIVING, *ANNOUNCING}
        processing = {name: options.pop(name) for name in names if auto_process}
        super().__init__(table, record, **options)
        self.vars, self.errors = Storage(), Storage()
        self.request_vars, self.latest = Storage(), Storage()
        self.accepted: bool | None = None
        if auto_process:
            self.process(**processing)

    def process(self, **options: Any) -> "Form":
        """Takes the arguments of `receive` and `announce`, under their names or web2py's."""
        options = form_options(options)
        self.receive(**options)
        self.announce(**options)
        return self

    def receive(
        self,
        *,
        form_name: Any = True,
        validation: Any = None,
        keep_values: bool = False,
        dbio: bool = True,
        csrf_protection: bool = True,
        data: Mapping[str, Any] | None = None,
        hide_errors: bool = False,
        detect_record_change: bool = False,
        **_: Any,
    ) -> bool:
        """Validates and stores `data` (the request's body), if it was sent by this form.

        `validation` is a function of the form, a list of them, or a dict of such by outcome:
        "onsuccess", "onfailure" or "onchange".
        """
        if self.readonly:
            return False
        data = values_in(data)
        checks = validation if isinstance(validation, Mapping) else {"onsuccess": validation}
        self.request_vars = Storage(data)
        self.form_name = self.name_for(self.default_name if form_name is True else form_name)
        self.errors.clear()
        if detect_record_change:
            self.detect_record_change()
        controls = controls_in(self)
        self.submitted = self.claim(data, csrf_protection)
        self.accepted = self.submitted and self.accept(controls, data, checks, dbio)
        if self.record_changed:
            common.flash.set_here(common.T("The record was changed meanwhile. Check it again."))
            self.call_back(checks.get("onchange"))
        keep = self.submitted and (keep_values or self.record or not self.accepted)
        self.refill(controls, data if keep else {} if self.submitted else self.vars, bool(keep))
        if not (hide_errors or self["hideerror"] or self["hide_errors"]):
            show_errors(controls, self.errors)
        return self.accepted

    def announce(
        self,
        *,
        next: Any = None,
        quiet: bool = False,
        on_success: Any = True,
        on_failure: Any = True,
        on_change: Any = None,
        **_: Any,
    ) -> None:
        """Each `on_...` is a function of the form, a message, or True for the usual message."""
        if self.accepted:
            outcome, usual = on_success, "Success!"
        elif self.errors:
            outcome, usual = on_failure, "Errors in form, please check it out."
        else:
            outcome, usual = self.record_changed and on_change, ""
        leaves = self.accepted and next
        if callable(outcome) and not hasattr(outcome, "xml"):
            outcome(self)
        elif outcome and not quiet:
            message = common.T(usual) if outcome is True or outcome == "flash" else outcome
            (common.flash.set_next if leaves else common.flash.set_here)(message)
        if leaves:
            self.redirect_to_next(str(next))

    def name_for(self, pattern: Any) -> str | None:
        if not pattern:
            return None
        key = ".".join(str(self.record[name]) for name in self.key_names) if self.record else ""
        name = str(pattern).replace("%(tablename)s", self.table_name)
        return name.replace("%(record_id)s", key or str(self.record_id or "create"))

    def claim(self, data: Mapping[str, Any], csrf_protection: bool) -> bool:
        """Whether this form sent the data. A key counts once, so a second click stores nothing."""
        sent = data.get("_formname") == self.form_name and self.is_for_record(data)
        if not csrf_protection:
            return sent
        version = spend_key(self.form_name, data.get("_formkey")) if sent else None
        self.formkey = issue_key(self.form_name, self.record_version)
        if version is not None and self.record_version:
            self.record_changed = version != self.record_version
        return version is not None and not self.record_changed

    def is_for_record(self, data: Mapping[str, Any]) -> bool:
        """A post cannot be turned to another record, nor give this one another key."""
        if not self.record_id:
            return True
        expected = {"id": self.record_id}
        if self.is_keyed:
            expected = {name: self.record[name] for name in self.key_names if name in self.inputs}
        return all(
            {*map(str, as_list(data.get(name)))} == {str(value)} for name, value in expected.items()
        )

    def accept(self, controls: list[Any], data: Any, checks: Mapping[str, Any], dbio: bool) -> bool:
        unstored = self.read_controls(controls, data)
        is_valid = run_own_checks(self) and not self.errors
        self.call_back(checks.get("onsuccess" if is_valid else "onfailure"))
        if self.deletable and data.get("delete_this_record"):
            self.deleted = True
            self.errors.clear()
        elif not is_valid:
            return False
        elif not self.errors:
            self.errors.update(dict.fromkeys(self.lost_inputs(dict(controls)), "no data"))
        if not self.errors:
            self.store(unstored, dbio)
        return not self.errors

    def call_back(self, functions: Any) -> None:
        for function in as_list(functions or None):
            function(self)

    def read_controls(self, controls: list[Any], data: Any) -> dict[str, Any]:
        """Fills `vars` and `errors`, and gives the values that must not reach the table.

        Those are of inputs that are no writable fields, and of passwords that were left alone.
        """
        unstored = {}
        for name, control in dict(controls).items():
            field = self.inputs.get(name)
            if control["_disabled"] and name not in data:
                continue
            value = data.get(name, None if control["_type"] == "checkbox" else "")
            checks = (c["requires"] for n, c in controls if n == name and c["requires"])
            requires = next(checks, None)
            masked = self.record and control["_type"] == "password" and value == PASSWORD_MASK
            if field and field.type == "upload" and not hasattr(value, "file"):
                value = ""
                if self.record and self.record.get(name) and f"{name}__delete" not in data:
                    requires = None
            self.vars[name], error = validate_value(value, requires, self.record_id)
            if error is not None and not masked:
                self.errors[name] = error
            if masked or not field:
                unstored[name] = self.vars[name]
        return unstored

    def lost_inputs(self, controls: Mapping[str, Any]) -> list[str]:
        """Fields whose input the app took away, so that they have neither a value nor a check."""
        return [
            name
            for name, field in self.inputs.items()
            if name in self.fields and name not in {*controls, *self.vars, *self.extra_fields}
            if field.default is None and field.type not in ("boolean", "upload")
        ]

    def refill(self, controls: list[Any], values: Mapping[str, Any], all_of_them: bool) -> None:
        for name, control in controls:
            if all_of_them or name in values:
                control["value"] = "" if control["_type"] == "file" else values.get(name, "")
                control.set_value(control["value"])
            self.latest[name] = control["value"]
        for control in self.elements("input, select, textarea") if self.deleted else ():
            control["_disabled"] = True

    def store(self, unstored: Mapping[str, Any], dbio: bool) -> None:
        for name, field in self.inputs.items():
            if name in self.vars and not self.deleted:
                if field.type == "boolean":
                    self.vars[name] = bool(self.vars[name])
                elif field.type == "upload":
                    store_upload(field, self.vars, self.record)
        if dbio and self.record_id is not None:
            self.vars["id"] = self.record_id
        if not dbio or isinstance(self.table, list):
            return
        values = {
            field.name: stored_value(field, self.vars[field.name])
            for field in self.table
            if field.name in self.vars and field.type != "id"
            if field.name not in unstored or unstored[field.name] is not self.vars[field.name]
        }
        if not self.record:
            key = self.table.insert(**values)
            self.vars.update(key if self.is_keyed else {"id": key})
            return
        row = self.table._db(self.table)
        for name in self.key_names:
            row = row(self.table[name] == self.record[name])
        if self.deleted:
            row.delete()
        elif values:
            if any(field.compute for field in self.table):  # they may need the hidden fields
                kept = (f.name for f in self.table if not (f.writable or f.compute or f.update))
                values = {n: self.record[n] for n in kept if n in self.record} | values
            row.update(**values)

    def redirect_to_next(self, address: str, names: list[str] | None = None) -> None:
        """Goes to an address or a function, in which `[name]` stands for that field's value."""
        for name in names or self.vars:
            address = address.replace(f"[{name}]", quote(str(self.vars[name])))
        if not address.startswith(("/", "http://", "https://")):
            address = f"{URL(current_controller())}/{address}"
        redirect(address)

    def detect_record_change(self) -> "Form":
        """Makes `process` refuse a post if the record has changed since the form was shown."""
        if self.record:
            stored = repr([self.record.get(field.name) for field in self.table])
            self.record_version = hashlib.sha256(stored.encode()).hexdigest()[:32]
            self.record_changed = False
        return self
