"""Lets addresses with letters outside ASCII reach the app."""

from typing import Any

from py4web.core import bottle


def accept_any_letters() -> None:
    """Rocket3 hands on such a path decoded already, and py4web then refuses it with a 400."""
    server = bottle.default_app()
    handle = server._handle

    def handle_any(environ: dict[str, Any]) -> Any:
        try:
            environ["PATH_INFO"].encode("latin-1").decode()
        except UnicodeError:
            environ["PATH_INFO"] = environ["PATH_INFO"].encode().decode("latin-1")
        return handle(environ)

    if handle.__name__ != handle_any.__name__:
        server._handle = handle_any
