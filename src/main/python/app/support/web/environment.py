"""The request's environment under lower-case names, in step with `request.environ`."""

import os
from collections.abc import Callable, Iterator, MutableMapping
from typing import Any

from py4web import request

from ... import settings
from ..storage import Storage


def request_uri() -> str:
    return str(request.fullpath + (f"?{request.query_string}" if request.query_string else ""))


def original_uri() -> str:
    """The address that the visitor asked for, before routes.py mapped it."""
    return str(request.environ.get("app.original_uri") or request_uri())


def installation_folder() -> str:
    return os.path.dirname(os.path.dirname(settings.APP_FOLDER))


def server_settings() -> Storage:
    """The version is the last one whose behaviour the app keeps, so that tests of it pass."""
    folder = installation_folder()
    return Storage(web2py_version="3.3.3-stable", applications_parent=folder, gluon_parent=folder)


COMPUTED: dict[str, Callable[[], Any]] = {
    "web2py_version": lambda: server_settings().web2py_version,
    "request_uri": request_uri,
    "web2py_original_uri": original_uri,
    "web2py_path": installation_folder,
    "applications_parent": installation_folder,
}


def key_of(name: str) -> str:
    if name.startswith(("wsgi_", "wsgi.")):
        return "wsgi." + name[len("wsgi.") :]
    return name.upper()


class Environment(MutableMapping[str, Any]):
    """A missing name reads as None, also as an attribute."""

    shared_by_requests = True

    def __getitem__(self, name: str) -> Any:
        return COMPUTED[name]() if name in COMPUTED else request.environ.get(key_of(name))

    def __setitem__(self, name: str, value: Any) -> None:
        request[key_of(name)] = value

    def __delitem__(self, name: str) -> None:
        del request.environ[key_of(name)]

    def __contains__(self, name: Any) -> bool:
        return name in COMPUTED or key_of(str(name)) in request.environ

    def __iter__(self) -> Iterator[str]:
        keys = [key for key in request.environ if key.isupper() or key.startswith("wsgi.")]
        return iter(dict.fromkeys([key.lower().replace(".", "_") for key in keys] + [*COMPUTED]))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return self[name]

    __setattr__ = __setitem__
    __delattr__ = __delitem__

    def get(self, name: str, default: Any = None) -> Any:
        value = self[name]
        return default if value is None and name not in self else value

    def setdefault(self, name: str, default: Any = None) -> Any:
        return request.environ.setdefault(key_of(name), default)

    def pop(self, name: str, *default: Any) -> Any:
        return request.environ.pop(key_of(name), *default)

    def copy(self) -> Storage:
        return Storage(self)

    __copy__ = as_dict = copy

    def __repr__(self) -> str:
        return repr(self.copy())


def request_env() -> Environment:
    return Environment()
