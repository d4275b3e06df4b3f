"""The inputs among a form's elements, wherever the app has put them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from yatl.helpers import TAGGER

from ..html.helpers import DIV


def controls_in(parent: Any) -> list[tuple[str, Any]]:
    """The named inputs below an element, in order."""
    found = []
    for child in getattr(parent, "children", ()):
        if isinstance(child, TAGGER):
            is_input = hasattr(child, "set_value") and child["_name"]
            found += [(str(child["_name"]), child)] if is_input else controls_in(child)
    return found


def run_own_checks(form: Any, parent: Any = None) -> bool:
    """Whether all elements agree that have a `_validate` method, as a captcha has."""
    agreed = True
    for child in getattr(form if parent is None else parent, "children", ()):
        if isinstance(child, TAGGER):
            agreed = run_own_checks(form, child) and agreed
            if hasattr(type(child), "_validate"):
                for name in ("vars", "errors", "request_vars", "latest", "formname"):
                    setattr(child, name, getattr(form, name))
                agreed = bool(child._validate()) and agreed
    return agreed


def show_errors(controls: list[tuple[str, Any]], errors: Mapping[str, Any]) -> None:
    """Makes each input print its error after itself, wherever a template places it."""

    def with_error(name: str, element: Any) -> str:
        if not errors.get(name) or element["hideerror"]:
            return str(type(element).xml(element))
        if "invalidinput" not in (element["_class"] or ""):
            element["_class"] = f"{element['_class'] or ''} invalidinput".strip()
        message = DIV(errors[name], _class="error", _id=f"{name}__error")
        return f"{type(element).xml(element)}{DIV(message, _class='error_wrapper')}"

    for name, element in dict(controls).items():
        element.xml = partial(with_error, name, element)
