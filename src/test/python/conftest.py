"""Makes the support code importable as `app.support`, in an app with stand-in fixtures."""

import importlib
import shutil
import sys
import tempfile
from pathlib import Path
from types import ModuleType
from wsgiref.util import setup_testing_defaults

import pytest
from py4web import request, response
from py4web.core import Fixture

FOLDER = Path(tempfile.mkdtemp(prefix="support-tests-"))

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parents[2] / "main" / "python"))


def stand_in(name, **values):
    module = sys.modules[f"app.{name}"] = ModuleType(f"app.{name}")
    vars(module).update(values)
    setattr(importlib.import_module("app"), name, module)


stand_in("common", session=None, T=None, cache=None, flash=None, page=None)
stand_in("settings", APP_NAME="app", APP_FOLDER=str(FOLDER), DB_FOLDER=str(FOLDER / "databases"))


def pytest_unconfigure():
    shutil.rmtree(FOLDER)


@pytest.fixture(autouse=True)
def own_stand_ins():
    """What a test sets on `app.common` and `app.settings` is undone afterwards."""
    modules = [sys.modules["app.common"], sys.modules["app.settings"]]
    before = [(vars(module), dict(vars(module))) for module in modules]
    yield
    for names, values in before:
        names.clear()
        names.update(values)


@pytest.fixture
def visit():
    """Begins a request: `visit("/app/default/index?q=1", HTTP_HOST="example.test")`."""

    def begin(address="/app/default/index", **environ):
        path, _, query = address.partition("?")
        environ = {"PATH_INFO": path, "QUERY_STRING": query, "REMOTE_ADDR": "127.0.0.1", **environ}
        setup_testing_defaults(environ)
        request.__init__(environ)
        request.app_name = "app"
        response.__init__()
        Fixture._local.request_ctx = {}

    yield begin
    Fixture._local.request_ctx = {}
