"""A Form that stores only the fields it showed, and deletes only where it offers to."""

import hashlib
import inspect
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from py4web import URL, redirect, request

from ... import common
from ..storage import Storage
from ..web.routing import current_controller
from .drawing import DrawnForm
from .fields import as_list, stored_value, validate_value
from .styles import form_style
from .uploads import store_upload
from .widgets import (
    PASSWORD_MASK,
    controls_in,
    hidden_input,
    show_errors,
)


class Form(DrawnForm):
    """Takes DrawnForm's arguments and, unless it is told to wait, those of `process`."""

    default_name = ""
    record_changed = False

    def __init__(
        self, table: Any, record: Any = None, auto_process: bool = True, **options: Any
    ) -> None:
        names = options.keys() & inspect.signature(Form.process).parameters.keys()
        processing = {name: options.pop(name) for name in names if auto_process}
        super().__init__(table, record, **options)
        self.vars, self.errors, self.csrf_session = Storage(), Storage(), common.session
        if auto_process:
            self.process(**processing)

    def process(
        self,
        *,
        form_name: Any = True,
        validation: Any = None,
        keep_values: bool = False,
        dbio: bool = True,
        csrf_protection: bool = True,
        data: Mapping[str, Any] | None = None,
        hide_errors: bool = False,
        next: str | None = None,
        quiet: bool = False,
        on_success: Any = "Success!",
        on_failure: Any = "Errors in form, please check it out.",
    ) -> "Form":
        """Validates and stores `data` (the request's body), if it was sent by this form."""
        if self.readonly:
            return self
        data = request.POST if data is None else {**data, **request.files}
        default_name = self.default_name or f"{self.table_name}/{self.record_id or 'create'}"
        self.form_name = default_name if form_name is True else form_name and str(form_name)
        self.errors.clear()
        controls = controls_in(self.tag)
        self.submitted = self.claim(data, csrf_protection)
        self.accepted = self.submitted and self.accept(controls, data, validation, dbio)
        keep = self.submitted and (keep_values or self.record or not self.accepted)
        for name, control in controls:
            if keep or (name in self.vars and not self.submitted):
                value = data.get(name, "") if keep else self.vars[name]
                control.set_value("" if control["_type"] == "file" else value)
        if not hide_errors:
            show_errors(controls, self.errors)
        outcome = on_success if self.accepted else self.errors and on_failure
        if callable(outcome) and not hasattr(outcome, "xml"):
            outcome(self)
        elif outcome and not quiet:
            (common.flash.set if next else common.flash.set_here)(common.T(outcome))
        if self.accepted and next:
            self.redirect_to_next(next)
        return self

    def claim(self, data: Mapping[str, Any], csrf_protection: bool) -> bool:
        """Whether this form sent the data. A token counts once, so a reload stores nothing."""
        sent = data.get("_formname") == self.form_name and not self.record_changed
        if self.record_id:
            sent = sent and str(self.record_id) in map(str, as_list(data.get("id")))
        # A form that is processed twice must still send each of these once.
        self.hidden.find("input[name=_formname], input[name=_formkey]", replace=None)
        if self.form_name:
            self.hidden.append(hidden_input(("_formname", self.form_name)))
        if not csrf_protection:
            return sent
        self._sign_form()
        self.hidden.append(hidden_input(("_formkey", self.formkey)))
        token, spent = str(data.get("_formkey"))[-12:], common.session.get("_spent_forms", [])
        if not sent or token in spent or not self._verify_form(data):
            return False
        common.session["_spent_forms"] = [*spent[-9:], token]
        return True

    def accept(self, controls: list[Any], data: Any, validation: Any, dbio: bool) -> bool:
        # Inputs that are no writable fields, and passwords left alone, must not reach the table.
        unstored = {}
        for name, control in dict(controls).items():
            field = self.inputs.get(name)
            if control["_disabled"] and name not in data:
                continue
            value = data.get(name, None if control["_type"] == "checkbox" else "")
            own = (c["requires"] for n, c in controls if n == name and c["requires"])
            requires = next(own, field and field.requires)
            masked = self.record and control["_type"] == "password" and value == PASSWORD_MASK
            if field and field.type == "upload" and not hasattr(value, "file"):
                value = ""
                if self.record and self.record.get(name) and f"{name}__delete" not in data:
                    requires = None
            self.vars[name], error = validate_value(value, requires, self.record_id)
            if error and not masked:
                self.errors[name] = error
            if masked or not field:
                unstored[name] = self.vars[name]
        for check in [] if self.errors else as_list(validation):
            check(self)
        if self.deletable and (data.get("delete_this_record") or data.get("_delete")):
            self.deleted = True
            self.errors.clear()
        if not self.errors:
            self.store(unstored, dbio and not isinstance(self.table, list))
        return not self.errors

    def store(self, unstored: Mapping[str, Any], dbio: bool) -> None:
        for name, field in self.inputs.items():
            if name in self.vars and not self.deleted:
                if field.type == "boolean":
                    self.vars[name] = bool(self.vars[name])
                elif special := getattr(self, f"store_{field.type_name}_input", None):
                    special(field)
        if not dbio:
            return
        values = {
            field.name: stored_value(field, self.vars[field.name])
            for field in self.table
            if field.name in self.vars and field.type != "id"
            if field.name not in unstored or unstored[field.name] is not self.vars[field.name]
        }
        if not self.record:
            self.vars["id"] = self.table.insert(**values)
            return
        self.vars["id"] = self.record_id
        row = self.table._db(self.table)
        for key in self.key_names:
            row = row(self.table[key] == self.record[key])
        if self.deleted:
            row.delete()
        elif values:
            if any(field.compute for field in self.table):  # they may need the hidden fields
                kept = (f.name for f in self.table if not (f.writable or f.compute or f.update))
                values = {n: self.record[n] for n in kept if n in self.record} | values
            row.update(**values)

    def store_upload_input(self, field: Any) -> None:
        store_upload(field, self.vars, self.record)

    def redirect_to_next(self, address: str) -> None:
        """Goes to an address or a function, in which `[name]` stands for that field's value."""
        for name, value in self.vars.items():
            address = address.replace(f"[{name}]", quote(str(value)))
        if not address.startswith(("/", "http://", "https://")):
            address = f"{URL(current_controller())}/{address}"
        redirect(address)

    def validate(self) -> bool:
        return bool(self.process(dbio=False).accepted)

    def detect_record_change(self) -> "Form":
        """Makes `process` refuse a post if the record has changed since the form was shown."""
        if self.record:
            stored = repr([self.record.get(field.name) for field in self.table])
            key = self._get_key() or self._make_key()
            digest = hashlib.sha256((key + stored).encode()).hexdigest()
            name = f"_digest_{self.table_name}_{self.record_id}"
            self.hidden.append(hidden_input((name, digest)))
            self.record_changed = request.POST.get(name, digest) != digest
            if self.record_changed:
                common.flash.set(common.T("The record was changed meanwhile. Check it again."))
        return self


def form_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """Renames keywords that the app collects in a dictionary."""
    names = {
        "upload": "download_url",
        "col3": "comments",
        "submit_button": "submit_value",
        "showid": "show_id",
        "formname": "form_name",
        "keepvalues": "keep_values",
        "onvalidation": "validation",
        "hideerror": "hide_errors",
        "onsuccess": "on_success",
        "message_onsuccess": "on_success",
        "onfailure": "on_failure",
        "message_onfailure": "on_failure",
    }
    renamed = {names.get(name, name): value for name, value in options.items()}
    if "formstyle" in renamed:
        renamed["formstyle"] = form_style(renamed["formstyle"])
    return renamed
