"""The addresses of a grid's pages, and which of them is being asked for."""

import secrets
from collections.abc import Sequence
from typing import Any

from py4web import redirect, request

from ... import common
from ..html.ajax_links import AjaxLink
from ..web.routing import current_controller
from ..web.signing import login_key, sign_url, verify_url
from ..web.urls import link

# A sub-page's address ends in its name and this many more segments.
SUB_PAGES = {"view": 2, "edit": 2, "delete": 2, "new": 1, "download": 1}
LIST_STATE = ("keywords", "order", "page", "_grid")


def page_address(parts: Sequence[Any], query: dict[str, Any], signed: bool) -> str:
    """An address below the current action."""
    values = {key: value for key, value in query.items() if value is not None}
    return sign_url(link(current_controller(), args=parts, vars=values), signed, hash_vars=False)


def page_link(*content: Any, **attributes: Any) -> AjaxLink:
    """A link that stays inside its component, if the grid is in one."""
    return AjaxLink(*content, cid=request.headers.get("web2py-component-element"), **attributes)


class GridAddresses:
    """`<action>/<args>` lists the rows; `new/<table>` or `edit/<table>/<id>` may follow."""

    def __init__(
        self, parts: list[str], args: Sequence[Any], table: str, name: str | None, signed: bool
    ) -> None:
        self.signed, self.name = signed, name
        self.base = [str(arg) for arg in args]
        self.is_addressed = request.query.get("_grid") in (None, name, table)
        self.page, self.target = "select", []
        for page, length in SUB_PAGES.items():
            if len(parts) <= length or parts[-length - 1] != page:
                continue
            is_beyond_base = len(parts) - len(self.base) > length
            if is_beyond_base or (parts[-length] == table and parts[: len(self.base)] == self.base):
                self.page, self.target = page, parts[-length:]
                # `args=request.args[:2]` takes in the sub-page's name if the list has one segment.
                self.base = self.base[: len(parts) - length - 1]
        if signed and parts != self.base and not self.is_allowed(parts):
            common.flash.set_next(common.T("not authorized"))
            redirect(self.take_last_list() or self.url())
        listed = parts[: -len(self.target) - 1] if self.target else parts
        if listed[: len(self.base)] == self.base:
            self.base = listed  # the action may build its query from further segments
        if not self.is_addressed:
            self.page = "select"

    def last_list_entry(self) -> str:
        return f"_web2py_grid_referrer_{self.name or 'web2py_grid'}"

    def remember_list(self) -> None:
        common.session[self.last_list_entry()] = self.url()

    def take_last_list(self) -> str | None:
        """Where a refused visitor goes. It counts once, since that address may be refused too."""
        address: str | None = common.session.get(self.last_list_entry())
        if address:
            common.session[self.last_list_entry()] = None
        return address

    def is_allowed(self, parts: list[str]) -> bool:
        """Visitors have no key to sign with, and may only view."""
        if login_key():
            return verify_url(user_signature=True, hash_vars=False)
        return self.page == "view" and parts[:-3] == self.base

    def value(self, name: str) -> str:
        """A variable of the request, unless that is meant for another grid on the page."""
        given = request.params.get(name) if self.is_addressed else None
        return str((given[0] if isinstance(given, list) else given) or "")

    def variables(self, **changes: Any) -> dict[str, Any]:
        dropped = ("_signature", "_export_type", *(() if self.is_addressed else LIST_STATE))
        kept = {key: value for key, value in request.query.items() if key not in dropped}
        return kept | {"_grid": self.name} | changes

    def url(self, *parts: Any, **changes: Any) -> str:
        return page_address([*self.base, *parts], self.variables(**changes), self.signed)

    def deletion_key(self) -> str:
        """Deletions are always signed, or any other site could ask for one."""
        if not login_key() and "_grid_key" not in common.session:
            common.session["_grid_key"] = secrets.token_hex(16)
        return str(login_key() or common.session["_grid_key"])

    def deletion_url(self, *parts: Any) -> str:
        return sign_url(self.url("delete", *parts), hmac_key=self.deletion_key(), hash_vars=False)

    def is_signed_deletion(self) -> bool:
        return request.method == "POST" and verify_url(self.deletion_key(), hash_vars=False)
