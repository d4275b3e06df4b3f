"""Runs a script with the models' values, as `web2py.py -S APP -M -R` did."""

from pydal.connection import ConnectionPool

from ... import common
from .visit import begin_without_visitor, usual_fixtures


def begin_script() -> None:
    """Does nothing in a script that another one, or an action, imports."""
    if not common.page.is_valid():
        begin_without_visitor(usual_fixtures())


def end_script(name: str) -> None:
    """Commits. A script that fails or calls `sys.exit` never gets here, and so is rolled back."""
    if name == "__main__":
        ConnectionPool.close_all_instances("commit")
