"""The app from the command line: a shell with the models loaded, or a controller's function."""

import argparse
import code
import importlib
import inspect
import re
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import py4web
from py4web import HTTP, request

from ... import common, settings
from .visit import PACKAGE, begin_fixtures, model_modules, new_request, usual_fixtures


def run_command_line() -> None:
    parser = argparse.ArgumentParser(f"python -m {PACKAGE}", description=__doc__)
    parser.add_argument("address", nargs="?", help="controller/function, perhaps with /args?vars")
    parser.add_argument("--crontab", action="store_true", help="print the jobs, for `crontab -e`")
    chosen = parser.parse_args()
    if chosen.crontab:
        print(crontab(), end="")
    elif chosen.address and "/" in chosen.address.strip("/"):
        print(run_function(chosen.address.strip("/")))
    else:
        open_shell((chosen.address or "default").strip("/"))


def open_shell(controller: str) -> None:
    new_request(f"{controller}/index")
    begin_fixtures(usual_fixtures())
    names = {name: getattr(py4web, name) for name in ("request", "response", "URL", "Field")}
    for module in (common, *model_modules()):
        names |= {name: value for name, value in vars(module).items() if not name.startswith("__")}
    names |= {name: getattr(common.page, name) for name in common.page.slots()}
    code.interact("Nothing is stored until you call db.commit().", local=names, exitmsg="")


def run_function(address: str) -> Any:
    """Its guards hold, and see no user. It renders no view, and commits its own writes."""
    controller, name, *segments = address.partition("?")[0].split("/")
    function = find_function(controller, name)
    new_request(address)
    request.environ["ombott.route"] = SimpleNamespace(handler=function)
    listed = inspect.getclosurevars(function).nonlocals.get("fixtures")
    try:
        begin_fixtures([*usual_fixtures(), *(listed or [])])
        # An action has parameters where its route names the segments.
        wanted = len(inspect.signature(function).parameters) if listed else 0
        return (function.__wrapped__ if listed else function)(*segments[:wanted])
    except HTTP as answer:
        raise SystemExit(f"{controller}/{name} answered {answer.status}") from None


def find_function(controller: str, name: str) -> Any:
    controllers = importlib.import_module(f"{PACKAGE}.controllers")
    if hasattr(controllers, "__path__"):
        module = sys.modules.get(f"{controllers.__name__}.{controller.replace('-', '_')}")
    else:  # the app has only one
        module = controllers
    function = getattr(module, name, None)
    if not inspect.isfunction(function):
        raise SystemExit(f"The app has no function {controller}/{name}")
    return function


def crontab() -> str:
    """The jobs in cron/crontab, with the paths of this installation."""
    app = Path(settings.APP_FOLDER)
    if not (app / "cron" / "crontab").is_file():
        raise SystemExit("The app has no cron/crontab")
    values = {"SITE": app.parents[1], "PYTHON": sys.executable, "APP": PACKAGE}
    text = (app / "cron" / "crontab").read_text("utf-8")
    return re.sub(r"(?m)^(SITE|PYTHON|APP)=.*", lambda line: f"{line[1]}={values[line[1]]}", text)
