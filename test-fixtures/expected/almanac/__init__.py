"""The entry point: py4web imports this package, and with it the tables and the actions."""

# ruff: noqa: F401, I001
from .support.isolation.sealing import seal_app
from .support.web.entrance import open_entrance
from . import models
from . import page
from .support.web.loading import load_controller

# These import libraries or run code as they load. If one fails, the others still serve.
load_controller(".controllers", __name__)

# Checks the headers of each request, and keeps all the old addresses of each action.
open_entrance()
# From here on, what a request changes on the models' objects is private to it.
seal_app(__name__)
