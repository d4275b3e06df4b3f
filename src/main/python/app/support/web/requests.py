"""Parts of the request that py4web offers in another shape."""

import datetime
import io
import re
import uuid
from contextlib import suppress
from http.cookies import CookieError, SimpleCookie
from typing import Any

from py4web import redirect, request

from ... import common, settings
from ..storage import Storage
from .environment import request_env as request_env
from .environment import request_uri as request_uri


def request_now() -> datetime.datetime:
    """The local time at which the request began. Outside a request, the clock's."""
    began: datetime.datetime | None = common.page.request_now
    return began or datetime.datetime.now()


def request_utcnow() -> datetime.datetime:
    began: datetime.datetime | None = common.page.request_utcnow
    return began or datetime.datetime.now(datetime.timezone.utc).replace(tzinfo=None)


def request_uuid() -> str:
    client = str(request.remote_addr).replace(":", "_")
    made = f"{settings.APP_NAME}/{client}.{request_now():%Y-%m-%d.%H-%M-%S}.{uuid.uuid4()}"
    return str(request.environ.setdefault("app.uuid", made))


def request_body() -> Any:
    """The body at the place to which it was read. `request.body` starts again at each use."""
    return request.environ.get("ombott.request.body") or request.body


def request_encoding() -> str | None:
    named = re.search(r'charset="?([\w-]+)', request.environ.get("CONTENT_TYPE", ""))
    return named[1] if named else None


def request_text() -> str:
    return str(request.body.read(), request_encoding() or "utf-8")


def request_cookies() -> SimpleCookie:
    """A malformed cookie is passed over. py4web alone would lose all the others with it."""
    if "app.cookies" not in request.environ:
        request.environ["app.cookies"] = SimpleCookie()
        for text in request.environ.get("HTTP_COOKIE", "").split(";"):
            with suppress(CookieError):
                request.environ["app.cookies"].load(text.strip())
    cookies: SimpleCookie = request.environ["app.cookies"]
    return cookies


def require_https() -> None:
    if request.urlparts.scheme == "https" or is_task() or is_shell():
        common.session.secure()
    else:
        common.session.forget()
        redirect(request.urlparts._replace(scheme="https").geturl())


def is_shell() -> bool:
    """Whether a script, or a command of the app, runs this code."""
    return bool(request.environ.get("app.is_shell"))


def is_task() -> bool:
    """Whether the scheduler, and no visitor, runs this code."""
    return bool(request.environ.get("app.is_task"))


def user_agent(whole: bool = False) -> Storage:
    """Whether it is a phone or a tablet; with `whole`, also the browser, system and device."""
    text = request.headers.get("User-Agent", "")
    facts = detect_agent(text) if whole else {}
    agent = Storage({k: Storage(v) if isinstance(v, dict) else v for k, v in facts.items()})
    agent.update(is_mobile="Mobile" in text, is_tablet="Tablet" in text)
    return agent


def detect_agent(text: str, fill_none: bool = False) -> dict[str, Any]:
    import httpagentparser

    return dict(httpagentparser.detect(text, fill_none))


def text_lines(file: Any) -> io.StringIO:
    """An open file as the csv module wants it, whether it was opened for bytes or text."""
    content = file.read()
    return io.StringIO(content.decode("utf-8-sig") if isinstance(content, bytes) else content, "")


# Apps that an earlier version converted call the next three.
def posted_file(name: str) -> Any:
    return request.params.get(name)


def params_with_files() -> Any:
    return request.params


def param_list(values: Any, name: str) -> list[Any]:
    return list(Storage(values).getlist(name) or [])
