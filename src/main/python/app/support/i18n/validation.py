"""Translates what pyDAL's validators say, for this app's requests alone.

Their only hook is an attribute of the class that all apps in the server share. It gets a
descriptor which gives every other app exactly what stood there before.
"""

from collections.abc import Callable
from typing import Any

from py4web import request
from pydal.validators import Validator


def is_in_request() -> bool:
    return "REQUEST_METHOD" in (getattr(request, "environ", None) or {})


class TranslatorOfApp:
    def __init__(self, app: str, translate: Callable[[Any], Any], others: Any) -> None:
        self.app, self.translate, self.others = app, translate, others

    def __get__(self, validator: Any, owner: type) -> Any:
        if is_in_request() and getattr(request, "app_name", None) == self.app:
            return self.translate
        bind = getattr(type(self.others), "__get__", None)
        return bind(self.others, validator, owner) if bind else self.others


def translate_validators(app: str, translate: Callable[[Any], Any]) -> None:
    first = hook = vars(Validator)["translator"]
    # Each app has its own copy of the class, and a reloaded app a new one.
    while type(hook).__name__ == TranslatorOfApp.__name__:
        if hook.app == app:
            hook.translate = translate
            return
        hook = hook.others
    Validator.translator = TranslatorOfApp(app, translate, first)
