"""Which parts of the app load and run. Trouble in one does not stop the others."""

import importlib
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ... import common
from .routing import current_controller, current_function


def load_controller(module: str, package: str) -> None:
    try:
        importlib.import_module(module, package)
    except Exception:
        logging.getLogger(package).exception("%s%s did not load", package, module)


def usual_models() -> list[str]:
    """Patterns for the models at the top, in the controller's folder and in the action's."""
    controller, function = re.escape(current_controller()), re.escape(current_function())
    return [r"^\w+\.py$", rf"^{controller}/\w+\.py$", rf"^{controller}/{function}/\w+\.py$"]


def runs_model(path: str) -> bool:
    """Whether `page.models_to_run` has a pattern for a file of the original's models."""
    patterns = common.page.models_to_run
    patterns = usual_models() if patterns is None else patterns
    return any(re.search(pattern, path) for pattern in patterns)


@contextmanager
def skipped_on_error() -> Iterator[None]:
    """For start-up code that is not ported yet."""
    try:
        yield
    except Exception:
        logging.getLogger(__name__).exception("Code with a TODO failed at start-up")
