"""The values of the query and of the body: a missing one reads as None, also as an attribute."""

import io
import json
import shutil
import tempfile
from collections.abc import Iterable
from functools import cached_property
from typing import Any
from urllib.parse import parse_qsl

from ombott.request_pkg.errors import RequestError
from ombott.request_pkg.helpers import FileUpload
from py4web import HTTP, request

from ... import settings
from ..storage import Storage
from .routing import route

FORM_METHODS = ("POST", "PUT", "DELETE")
FORM_TYPES = ("", "application/x-www-form-urlencoded")


class Upload(FileUpload):
    """Has the name that the visitor gave it, and a file with lines, which py4web's own lacks."""

    def __init__(self, sent: FileUpload) -> None:
        in_memory = isinstance(request.body, io.BytesIO)
        file = io.BytesIO() if in_memory else tempfile.TemporaryFile()  # noqa: SIM115
        shutil.copyfileobj(sent.file, file)
        file.seek(0)
        super().__init__(file, sent.name, sent.raw_filename, dict(sent.headers))
        self.filename = sent.raw_filename
        self.type = getattr(sent.content_type, "value", "text/plain")

    def __deepcopy__(self, memo: Any) -> "Upload":
        """py4web's Form copies `request.forms`, and an open file cannot be copied."""
        return self

    @cached_property
    def value(self) -> bytes:
        self.file.seek(0)
        content: bytes = self.file.read()
        self.file.seek(0)
        return content


def read_values(given: Any = None) -> None:
    """Readies the values for an action that runs at once. `given` adds to the query."""
    parse_values(given)
    add_posted_to_query()


def add_posted_to_query() -> None:
    """For the time in which an action that the settings list runs."""
    here = route()
    if f"{here.controller}/{here.function}" in getattr(settings, "POSTED_AS_QUERY", ()):
        request.environ["ombott.request.query"] = request.params


def restore_query() -> None:
    request.environ["ombott.request.query"] = request.environ["app.get_vars"]


def parse_values(given: Any = None) -> None:
    """Fills `request.query`, `request.forms` and `request.params`.

    `forms` holds the uploads too, and `params` has a list for a key that comes in both.
    """
    query = Storage(request.query)
    query.update(given or {})
    forms = posted_values()
    params = Storage(query)
    for key, value in forms.items():
        params[key] = [*as_list(params[key]), *as_list(value)] if key in params else value
    environ = request.environ
    environ["app.get_vars"] = query
    files = {key: value for key, value in forms.items() if isinstance(as_list(value)[0], Upload)}
    parsed = {"query": query, "forms": forms, "post": forms, "params": params}
    environ.update({f"ombott.request.{name}": values for name, values in parsed.items()})
    environ["ombott.request.files"] = Storage(files)


def posted_values() -> Storage:
    kind = request.ctype[0]
    try:
        if kind == "application/json":
            return json_values()
        if request.method in FORM_METHODS and kind == "multipart/form-data":
            parts = [(key, item) for key, value in request.POST.items() for item in as_list(value)]
            return collected((key, own_part(item)) for key, item in parts)
        if request.method in FORM_METHODS and kind in FORM_TYPES:
            return collected(parse_qsl(body_text(), keep_blank_values=True))
        return Storage()
    except (RequestError, UnicodeError):
        raise HTTP(400, "The request's body cannot be read") from None
    finally:
        if "ombott.request.body" in request.environ:
            request.body.seek(0)


def json_values() -> Storage:
    """A body that is no JSON object has no values; the action may still read it."""
    try:
        value = json.loads(body_text())
    except (ValueError, RecursionError):
        return Storage()
    return Storage(value if isinstance(value, dict) else {})


def body_text() -> str:
    limit = request.config.max_memfile_size
    content: bytes = request.body.read(limit + 1)
    if len(content) > limit:
        raise HTTP(413)
    return content.decode(errors="replace")


def own_part(part: Any) -> Any:
    """A file input that was left empty gives an empty text."""
    return Upload(part) if isinstance(part, FileUpload) else part or ""


def collected(pairs: Iterable[tuple[str, Any]]) -> Storage:
    values = Storage()
    for key, value in pairs:
        values[key] = [*as_list(values[key]), value] if key in values else value
    return values


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) and value else [value]
