"""Which template stands for a view's name, a path or an open file."""

import os
from pathlib import Path
from typing import Any

from ... import settings
from ..todo import not_ported
from .templates import TEMPLATES

APP = TEMPLATES.parent


def is_stream(value: Any) -> bool:
    return not isinstance(value, dict) and callable(getattr(value, "read", None))


def template_named(view: Any) -> str | None:
    """A name counts from the former views/, and may lead out of it."""
    if not is_stream(view):
        return template_at(APP / "views" / str(view))
    template = template_at(view)
    if not template:
        not_ported("A template comes from a text, or from a file that was not converted")
    return template


def template_at(file: Any) -> str | None:
    """For a file in templates/, in the former views/, or a view that lay elsewhere in the app."""
    file = file if isinstance(file, str | Path) else getattr(file, "name", None)
    if not isinstance(file, str | Path):
        return None
    path = Path(os.path.relpath(os.path.realpath(file), APP)).as_posix()
    folder, _, name = path.partition("/")
    unconverted = getattr(settings, "UNCONVERTED_TEMPLATES", ())
    if folder not in ("views", "templates") or {name, name.split("/")[0]} & set(unconverted):
        name = f"_outside/{path}"
    elif name.startswith("generic."):
        name = f"_{name}"
    return name if folder != ".." and os.path.isfile(TEMPLATES / name) else None
