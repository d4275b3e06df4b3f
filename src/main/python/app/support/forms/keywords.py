"""Form's names for keywords that reach it as they were written for web2py."""

from collections.abc import Mapping
from typing import Any

from py4web import request

RENAMED = {
    "upload": "download_url",
    "col3": "comments",
    "submit_button": "submit_value",
    "showid": "show_id",
    "formname": "form_name",
    "keepvalues": "keep_values",
    "onvalidation": "validation",
    "hideerror": "hide_errors",
    "request_vars": "data",
}


def form_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """Renames web2py's keywords, and leaves Form's own as they are."""
    given = dict(options)
    renamed: dict[str, Any] = {}
    if "session" in given:
        renamed["csrf_protection"] = given.pop("session") is not None
    if given.get("comments") and "col3" in given:
        del given["comments"]
    for outcome in ("success", "failure", "change"):
        reaction = given.pop(f"on{outcome}", "flash")
        if not (isinstance(reaction, str) and reaction == "flash"):
            renamed[f"on_{outcome}"] = reaction if callable(reaction) else None
        if f"message_on{outcome}" in given:
            renamed.setdefault(f"on_{outcome}", given.pop(f"message_on{outcome}"))
    for old, new in RENAMED.items():
        if old in given:
            renamed[new] = given.pop(old)
    given.pop("record_id", None)
    return renamed | given


def values_in(source: Any) -> dict[str, Any]:
    """The values to process: those given, or the request's body for None or the whole request."""
    is_request = source is request or (
        not isinstance(source, dict) and hasattr(source, "post_vars")
    )
    return dict(request.POST if source is None or is_request else source)
