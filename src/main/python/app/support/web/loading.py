"""Keeps trouble while the app loads from stopping all of it, or the server."""

import importlib
import logging
from collections.abc import Iterator
from contextlib import contextmanager


def load_controller(module: str, package: str) -> None:
    try:
        importlib.import_module(module, package)
    except Exception:
        logging.getLogger(package).exception("%s%s did not load", package, module)


@contextmanager
def skipped_on_error() -> Iterator[None]:
    """For start-up code that is not ported yet."""
    try:
        yield
    except Exception:
        logging.getLogger(__name__).exception("Code with a TODO failed at start-up")
