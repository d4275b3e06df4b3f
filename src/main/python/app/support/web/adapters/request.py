"""`request` with web2py's members."""

import os
from functools import partial
from typing import Any, ClassVar

from py4web import request

from .... import settings
from ...storage import Storage
from ..environment import request_env, server_settings
from ..proxies import forget_address, is_local
from ..requests import (
    is_shell,
    is_task,
    request_body,
    request_cookies,
    request_encoding,
    request_now,
    request_text,
    request_utcnow,
    request_uuid,
    require_https,
    user_agent,
)
from ..rest import restful
from ..routing import route, url_args
from .members import Members

ADDRESS_PARTS = ("controller", "function", "extension", "raw_args", "raw_extension")


def address_part(name: str) -> Any:
    return getattr(route(), name)


def set_address_part(name: str, value: Any) -> None:
    setattr(route(), name, value)


def set_values(name: str, values: Any) -> None:
    if name == "params" and request.query is request.params:
        request.environ["ombott.request.query"] = values
    if name == "query":
        request.environ["app.get_vars"] = values
    if name == "forms":
        request.environ["ombott.request.post"] = values
    request.environ[f"ombott.request.{name}"] = values


def set_https(is_https: Any) -> None:
    request["HTTP_X_FORWARDED_PROTO"] = "https" if is_https else "http"
    forget_address()


def set_header(key: str, value: Any) -> None:
    request.environ.pop(key, None)
    if value:
        request[key] = value


def get_vars() -> Any:
    return request.environ.get("app.get_vars", request.query)


class RequestAdapter(Members):
    _native = request
    _prefix = "request_"
    _readers: ClassVar[dict[str, Any]] = {
        **{name: partial(address_part, name) for name in ADDRESS_PARTS},
        "application": lambda: settings.APP_NAME,
        "folder": lambda: os.path.join(settings.APP_FOLDER, ""),
        "args": url_args,
        "vars": lambda: request.params,
        "_vars": lambda: request.params,
        "get_vars": get_vars,
        "_get_vars": get_vars,
        "post_vars": lambda: request.forms,
        "_post_vars": lambda: request.forms,
        "env": request_env,
        "cookies": request_cookies,
        "body": request_body,
        "method": lambda: request.method,
        "content_type": lambda: request.ctype[0] or "text/plain",
        "encoding": request_encoding,
        "url": lambda: request.fullpath,
        "now": request_now,
        "utcnow": request_utcnow,
        "uuid": request_uuid,
        "client": lambda: request.remote_addr,
        "ajax": lambda: request.is_ajax,
        "cid": lambda: request.headers.get("web2py-component-element"),
        "is_local": is_local,
        "is_https": lambda: request.urlparts.scheme == "https",
        "is_shell": is_shell,
        "is_scheduler": is_task,
        "is_restful": lambda: False,
        "wsgi": lambda: Storage(environ=request.environ),
        "global_settings": server_settings,
    }
    _writers: ClassVar[dict[str, Any]] = {
        **{name: partial(set_address_part, name) for name in (*ADDRESS_PARTS, "args")},
        # web2py passed over an assignment to these; the names with an underscore took effect.
        **dict.fromkeys(["vars", "get_vars", "post_vars", "body", "uuid"], lambda _: None),
        "_vars": partial(set_values, "params"),
        "_get_vars": partial(set_values, "query"),
        "_post_vars": partial(set_values, "forms"),
        "cookies": lambda cookies: request.environ.update({"app.cookies": cookies}),
        "client": lambda client: request.environ.update({"ombott.request.remote_route": [client]}),
        "ajax": lambda ajax: set_header("HTTP_X_REQUESTED_WITH", ajax and "XMLHttpRequest"),
        "cid": partial(set_header, "HTTP_WEB2PY_COMPONENT_ELEMENT"),
        "is_local": lambda local: request.environ.update({"app.is_local": bool(local)}),
        "is_https": set_https,
    }

    get_body = staticmethod(request_text)
    requires_https = staticmethod(require_https)
    restful = staticmethod(restful)

    def user_agent(self) -> Storage:
        return user_agent(whole=True)

    def compute_uuid(self) -> str:
        request.environ.pop("app.uuid", None)
        return request_uuid()


request_adapter = RequestAdapter()
