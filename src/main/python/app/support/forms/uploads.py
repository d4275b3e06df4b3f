"""Upload fields: their input, storing what was sent, and sending it back."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

from py4web import HTTP, response
from py4web.core import bottle
from pydal.exceptions import NotAuthorizedException, NotFoundException
from pydal.helpers.regex import REGEX_UPLOAD_PATTERN
from pydal.validators import IS_EMPTY_OR

from ... import common
from ..html.helpers import BR, DIV, IMG, INPUT, LABEL, SPAN, A, Element
from ..web.responses import content_type
from ..web.routing import url_args
from .fields import default_of
from .widgets import named

APP_ROOT = Path(__file__).parents[2]


def upload_address(name: str, download_url: Any) -> str:
    return str(download_url(name)) if callable(download_url) else f"{download_url}/{name}"


def upload_preview(name: str, download_url: Any) -> Element | None:
    if not name.lower().endswith((".gif", ".png", ".jpg", ".jpeg", ".bmp")):
        return None
    return IMG(_src=upload_address(name, download_url), _width="150px")


def upload_link(name: str | None, download_url: Any, preview: bool = True) -> Any:
    text = common.T("file ## download")
    if not (name and download_url):
        return text
    image = upload_preview(name, download_url) if preview else None
    return A(text if image is None else image, _href=upload_address(name, download_url))


def upload_widget(field: Any, name: Any, download_url: Any = None, **attributes: Any) -> Element:
    box = INPUT(**named(field) | {"_type": "file", "_class": "upload"} | attributes)
    if not (name and download_url):
        return box
    parts = [upload_link(name, download_url, preview=False)]
    if field.requires == [] or isinstance(field.requires, IS_EMPTY_OR):
        key = f"{field.name}__delete"
        label = LABEL(common.T("delete"), _for=key, _style="display:inline")
        parts += ["|", INPUT(_type="checkbox", _name=key, _id=key), label]
    image = upload_preview(name, download_url)
    current = SPAN("[", *parts, "]", _style="white-space:nowrap")
    return DIV(box, current, *([] if image is None else [BR(), image]))


def store_upload(field: Any, values: dict[str, Any], record: Any) -> None:
    """Stores the file in `values`, and leaves its new name there."""
    sent, removed = values[field.name], values.get(f"{field.name}__delete")
    folder = field.uploadfolder or (None if field.db else str(APP_ROOT / "uploads"))
    if hasattr(sent, "file"):
        sent.file.seek(0)
        values[field.name] = field.store(sent.file, sent.filename, folder)
        if isinstance(field.uploadfield, str):
            values[field.uploadfield] = sent.file.read()
    elif sent:
        pass  # the app's own validation has put a stored name here
    elif record and record.get(field.name) and not removed:
        values[field.name] = record[field.name]
    elif (default := default_of(field)) and (APP_ROOT / default).is_file():
        with (APP_ROOT / default).open("rb") as file:
            values[field.name] = field.store(file, Path(default).name, folder)
    else:
        values[field.name] = default or ""


def download_file(db: Any, attachment: bool = True, download_filename: str | None = None) -> Any:
    """Sends the upload that the address ends in, if its field's `authorize` allows it."""
    name = (url_args() or [""])[-1]
    parts = re.match(REGEX_UPLOAD_PATTERN, name)
    if not parts or re.search(r"[/\\]", name) or parts["table"] not in db.tables:
        raise HTTP(404)
    if parts["field"] not in db[parts["table"]].fields:
        raise HTTP(404)
    try:
        original_name, source = db[parts["table"]][parts["field"]].retrieve(name, nameonly=True)
    except NotAuthorizedException:
        raise HTTP(403) from None
    except (NotFoundException, OSError, TypeError, ValueError):
        raise HTTP(404) from None
    if isinstance(source, str) and not Path(source).is_file():
        raise HTTP(404)
    headers = response.headers
    headers["Content-Type"] = content_type(name)
    # No proxy may keep a file, since the action or `authorize` may refuse the next visitor.
    headers.setdefault("Cache-Control", "private" if isinstance(source, str) else "no-store")
    if attachment:
        shown = quote(download_filename or original_name)
        headers["Content-Disposition"] = f"attachment; filename*=UTF-8''{shown}"
    if not isinstance(source, str):
        return source
    file = Path(source)
    answer = bottle.static_file(file.name, root=file.parent, mimetype=headers["Content-Type"])
    for header, value in headers.items():
        answer.headers.setdefault(header, value)
    return answer
