"""The links to the login pages, for a layout."""

from typing import Any
from urllib.parse import quote

from py4web import URL, request

from ... import common
from ..html.helpers import LI, SPAN, UL, A, I
from .steps import DEFAULT


def account_links(auth: Any, action: Any, referrer_actions: Any) -> dict[str, tuple[Any, str]]:
    """The text and address of each page that this visitor can use."""
    settings = auth.settings
    action = action or URL(settings.controller, settings.function)
    here = f"{URL()}?{request.query_string}".rstrip("?")
    pages = {"login": "Log In", "register": "Sign Up", "request_reset_password": "Lost password?"}
    if auth.user_id:
        pages = {"logout": "Log Out", "profile": "Profile", "change_password": "Password"}
    elif settings.use_username:
        pages["retrieve_username"] = "Forgot username?"
    links: dict[str, tuple[Any, str]] = {}
    for name, text in pages.items():
        returns = referrer_actions is True or name in (referrer_actions or [])
        back = returns and name != "logout" and not here.startswith(f"{action}/")
        if not links or name not in settings.actions_disabled:
            links[name] = common.T(text), f"{action}/{name}" + f"?_next={quote(here)}" * back
    if "logout" in links:
        afterwards = quote(str(settings.logout_next or ""))
        links["logout"] = common.T(pages["logout"]), f"{action}/logout?_next={afterwards}"
    return links


def greeting(auth: Any, prefix: Any, user_identifier: Any) -> tuple[str, Any]:
    prefix = f"{common.T(prefix) if isinstance(prefix, str) else prefix} " if prefix else ""
    if not auth.user_id:
        return prefix, None
    if callable(user_identifier):
        return prefix, user_identifier(auth.current_user)
    is_pattern = "%(" in str(user_identifier)
    return prefix, str(user_identifier) % auth.current_user if is_pattern else user_identifier or ""


def navbar(
    auth: Any,
    prefix: Any = "Welcome",
    action: Any = None,
    separators: Any = (" [ ", " | ", " ] "),
    user_identifier: Any = "%(first_name)s",
    referrer_actions: Any = True,
) -> Any:
    bar = list(greeting(auth, prefix, user_identifier)) if auth.user_id else []
    for place, (text, href) in enumerate(account_links(auth, action, referrer_actions).values()):
        bar += [separators[1 if place else 0], A(text, _href=href, _rel="nofollow")]
    return SPAN(*bar, separators[2], _class="auth_navbar")


def navbar_dropdown(
    auth: Any,
    prefix: Any = "Welcome",
    action: Any = None,
    user_identifier: Any = "%(first_name)s",
    referrer_actions: Any = True,
) -> Any:
    items = []
    for name, (text, href) in account_links(auth, action, referrer_actions).items():
        icon = "off" if name.startswith("log") else "lock" if "password" in name else "user"
        picture = I(_class=f"icon icon-{icon} glyphicon glyphicon-{icon}")
        items.append(LI(A(picture, " ", text, _href=href, _rel="nofollow")))
    title = greeting(auth, prefix, user_identifier) if auth.user_id else [common.T("Log In")]
    toggle = A(*title, _href="#", _class="dropdown-toggle", **{"_data-toggle": "dropdown"})
    menu = UL(*items[1:], LI(_class="divider"), items[0], _class="dropdown-menu")
    return LI(toggle, menu, _class="dropdown")


def navbar_asmenu(auth: Any, action: Any = None, referrer_actions: Any = True) -> list[Any]:
    links = account_links(auth, action, referrer_actions).values()
    first, *others = [(text, False, href) for text, href in links]
    return [(*first, others)]


def navbar_bare(
    auth: Any,
    prefix: Any = "Welcome",
    action: Any = None,
    user_identifier: Any = "%(first_name)s",
    referrer_actions: Any = True,
) -> dict[str, Any]:
    prefix, user = greeting(auth, prefix, user_identifier)
    links = account_links(auth, action, referrer_actions)
    return {"prefix": prefix, "user": user, **{name: href for name, (_, href) in links.items()}}


def navbar_in_mode(
    auth: Any,
    prefix: Any = "Welcome",
    action: Any = None,
    separators: Any = (" [ ", " | ", " ] "),
    user_identifier: Any = DEFAULT,
    referrer_actions: Any = DEFAULT,
    mode: str = "default",
) -> Any:
    name = "%(first_name)s" if user_identifier is DEFAULT else user_identifier
    returning = True if referrer_actions is DEFAULT else referrer_actions
    if mode == "asmenu":
        return navbar_asmenu(auth, action, returning)
    if mode in ("dropdown", "bare"):
        draw = navbar_dropdown if mode == "dropdown" else navbar_bare
        return draw(auth, prefix, action, name, returning)
    return navbar(auth, prefix, action, separators, name, returning)
