"""Which of the server's paths are this app's, and letters outside ASCII in them."""

import os
from typing import Any

from py4web import action
from py4web.core import Reloader, bottle


def app_root(app_name: str) -> str:
    prefix = os.environ.get("PY4WEB_URL_PREFIX", "")
    return prefix if app_name == "_default" else f"{prefix}/{app_name}"


def is_inside(path: str, app_name: str) -> bool:
    if app_name == "_default":
        others = (name for name in Reloader.MODULES if name != app_name)
        return not any(is_inside(path, name) for name in others)
    return f"{path}/".startswith(f"{app_root(app_name)}/")


def accept_any_letters(app_name: str = "", mapped: Any = None) -> None:
    """Rocket3 hands on such a path decoded already, and py4web refuses it before any hook runs.

    Only this app's paths are mended, and those of which `mapped` says that they lead to it.
    """
    server, app_name = bottle.default_app(), app_name or action.app_name
    # A reload runs this again, so the server keeps track of each app's test.
    tests = vars(server).setdefault("own_path_tests", {})
    key, handle = (app_name, mapped is None), server._handle

    def handle_own(environ: dict[str, Any]) -> Any:
        path = environ["PATH_INFO"]
        if not path.isascii() and is_decoded(path) and tests[key](path):
            environ["PATH_INFO"] = path.encode().decode("latin-1")
        return handle(environ)

    is_new = key not in tests
    tests[key] = mapped or (lambda path: is_inside(path, app_name))
    if is_new:
        server._handle = handle_own


def is_decoded(path: str) -> bool:
    try:
        path.encode("latin-1").decode()
    except UnicodeError:
        return True
    return False
