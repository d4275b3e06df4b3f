"""Shows pages of the app's choice in place of its errors."""

import io
import re
from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

import ombott
from py4web import request, response
from py4web.core import Reloader

from .environment import original_uri
from .paths import is_inside

Pages = Sequence[tuple[str, str]]


def show_error_pages(app_name: str, pages: Pages) -> None:
    """The first entry for the app and the status counts. Other apps keep their own errors."""
    server = ombott.default_app()
    # A reload runs this again, so the server keeps track of each app's pages.
    known = vars(server).setdefault("error_pages", {})
    handle = server._handle

    def handle_errors(environ: dict[str, Any]) -> Any:
        received = dict(environ)
        answer = handle(environ)
        status = status_of(answer)
        is_first = "WEB2PY_STATUS_CODE" not in environ and "app.error_shown" not in environ
        is_read = "ombott.app" in environ  # or else `request` is still an earlier one
        page = page_for(app_name, known[app_name], status) if is_first and is_read else None
        if page is None:
            return answer
        environ["app.error_shown"] = True
        path, _, query = page.partition("?")
        query = "&".join(filter(None, [query, describe_error(status, answer)]))
        if re.match("https?://", path):
            response.__init__()
            return ombott.HTTPResponse(status=303, headers={"Location": f"{path}?{query}"})
        answer = server._handle(asking_for(path, query, status, received))
        if isinstance(answer, ombott.HTTPResponse) and answer.status_code == 200:
            answer.status = status  # a static file
        return answer

    is_new = app_name not in known
    known[app_name] = pages
    if is_new:
        server._handle = handle_errors


def status_of(answer: Any) -> int:
    return int((answer if isinstance(answer, ombott.HTTPResponse) else response).status_code)


def page_for(app_name: str, pages: Pages, status: int) -> str | None:
    if status < 400:
        return None
    if is_inside(request.path, app_name):
        owners = [app_name, "*"]
    else:
        owners = [] if any(is_inside(request.path, name) for name in Reloader.MODULES) else ["*"]
    keys = [f"{owner}/{code}" for owner in owners for code in (status, "*")]
    page = next((page for key, page in pages if key in keys), "!")
    return None if page == "!" else page


def describe_error(status: int, answer: Any) -> str:
    """py4web tells a ticket's name only in its error page."""
    is_failure = status == 500 and isinstance(answer, str)
    ticket = re.search(r"/_dashboard/ticket/([\w-]+)", answer) if is_failure else None
    where = {"requested_uri": original_uri(), "request_url": request.path}
    return urlencode({"code": status, "ticket": ticket and ticket[1], **where})


def asking_for(path: str, query: str, status: int, received: dict[str, Any]) -> dict[str, Any]:
    """The visitor's request again, for the whole page, and without the body that has been read."""
    left_out = ("CONTENT_", "HTTP_IF_", "HTTP_RANGE", "HTTP_TRANSFER_ENCODING")
    return {
        **{key: value for key, value in received.items() if not key.startswith(left_out)},
        "REQUEST_METHOD": "GET",
        "PATH_INFO": f"/{path.lstrip('/')}".encode().decode("latin-1"),
        "QUERY_STRING": query,
        "WEB2PY_STATUS_CODE": status,
        "wsgi.input": io.BytesIO(),
    }
