"""Parts of the request that py4web offers in another shape."""

import io
import re
from http.cookies import SimpleCookie
from types import SimpleNamespace
from typing import Any

from py4web import redirect, request

from ..storage import Storage


def posted_file(name: str) -> Any:
    """An upload with the name that the visitor gave it, or else the plain value."""
    upload = request.files.get(name)
    if upload is None:
        return request.params.get(name)
    return (
        [with_own_name(item) for item in upload]
        if isinstance(upload, list)
        else with_own_name(upload)
    )


def params_with_files() -> Any:
    request.params.update({name: posted_file(name) for name in request.files})
    return request.params


def with_own_name(upload: Any) -> Any:
    upload.filename, upload.type = upload.raw_filename, str(upload.content_type)
    if not hasattr(upload, "value"):
        # py4web's own stream can only be read: it has no lines.
        upload.value = upload.file.read()
        upload.file = io.BytesIO(upload.value)
    return upload


def text_lines(file: Any) -> io.StringIO:
    """An open file as the csv module wants it, whether it was opened for bytes or text."""
    content = file.read()
    return io.StringIO(content.decode("utf-8-sig") if isinstance(content, bytes) else content, "")


def param_list(values: Any, name: str) -> list[Any]:
    value = values.get(name)
    return value if isinstance(value, list) else [] if value is None else [value]


def request_cookies() -> SimpleCookie:
    return SimpleCookie(request.headers.get("Cookie", ""))


def request_env() -> Storage:
    return Storage({key.lower().replace(".", "_"): value for key, value in request.environ.items()})


def request_uri() -> str:
    return str(request.fullpath + (f"?{request.query_string}" if request.query_string else ""))


def require_https() -> None:
    if request.urlparts.scheme != "https":
        redirect(f"https://{request.urlparts.netloc}{request_uri()}")


def user_agent() -> SimpleNamespace:
    text = request.headers.get("User-Agent", "")
    tablet = bool(re.search(r"iPad|Tablet|Android(?!.*Mobi)", text))
    return SimpleNamespace(is_mobile=tablet or "Mobi" in text, is_tablet=tablet)
