"""Components: parts of a page that the app's web2py.js fetches from another action."""

import secrets
from typing import Any

from ..web.routing import current_controller
from ..web.signing import sign_url
from ..web.urls import link
from .helpers import DIV, Element


def LOAD(
    c: str | None = None,
    f: str = "index",
    args: Any = None,
    vars: Any = None,
    extension: str | None = None,
    target: str | None = None,
    ajax: bool = True,
    ajax_trap: bool = False,
    url: Any = None,
    user_signature: bool = False,
    timeout: int | None = None,
    times: int | str = 1,
    content: Any = "loading...",
    post_vars: Any = None,
    **options: Any,
) -> Element:
    url = url or component_url(c, f, args, vars, extension, user_signature)
    return ajax_component(url, target or new_target(), timeout, times, content, **options)


def ajax_component(
    url: Any,
    target: str,
    timeout: int | None = None,
    times: int | str = 1,
    content: Any = "loading...",
    **attributes: Any,
) -> Element:
    """Shows `content` until the reply comes; `timeout` and `times` delay and repeat the call."""
    attributes |= {"_id": target, "_data-w2p_remote": url}
    if timeout is not None:
        attributes["_data-w2p_timeout"] = timeout
        attributes["_data-w2p_times"] = "Infinity" if isinstance(times, str) else times
    return DIV(content, **attributes)


def new_target() -> str:
    return f"c{secrets.randbelow(10**12)}"


def component_url(
    c: str | None, f: str, args: Any, vars: Any, extension: str | None, is_signed: bool
) -> str:
    url = link(c or current_controller(), f, args=args, vars=vars, extension=extension)
    return sign_url(url, user_signature=is_signed)
