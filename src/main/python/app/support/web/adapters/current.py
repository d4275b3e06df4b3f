"""`current` with web2py's members. What the app puts on it lives on the page."""

from typing import Any

from .... import common
from .request import request_adapter
from .response import response_adapter


def standard_members() -> dict[str, Any]:
    shared = {"session": common.session, "T": common.T, "cache": common.cache}
    return {"request": request_adapter, "response": response_adapter, **shared}


class CurrentAdapter:
    """Unlike on the request, a name that was never set is an error here."""

    shared_by_requests = True

    def __getattr__(self, name: str) -> Any:
        if name == "globalenv":
            return common.page.namespace()
        try:
            return self.__dict__[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(common.page, f"current_{name}", value)

    def __delattr__(self, name: str) -> None:
        delattr(common.page, f"current_{name}")

    @property
    def __dict__(self) -> dict[str, Any]:  # type: ignore[override]
        slots = [slot for slot in common.page.slots() if slot.startswith("current_")]
        own = {slot.removeprefix("current_"): getattr(common.page, slot) for slot in slots}
        return standard_members() | own


current_adapter = CurrentAdapter()
