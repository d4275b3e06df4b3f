"""Links that the app's web2py.js follows without leaving the page."""

import uuid

from .helpers import A


class AjaxLink(A):
    """`callback=` posts to an address, `component=` loads one, and `cid=` loads the link's own.

    `target=` is the id that receives the reply; `delete=` selects the ancestor to remove.
    """

    def xml(self) -> str:
        if self["callback"] and not self["_id"]:
            self["_id"] = str(uuid.uuid4())
        self["_href"] = self["component"] or self["callback"] or self["_href"]
        for name, value in self.instructions().items():
            if value:
                self[f"_data-w2p_{name}"] = value
        return super().xml()

    def instructions(self) -> dict[str, object]:
        target = self["_id"] if self["target"] == "<self>" else self["target"]
        found = {"target": target, "remove": self["delete"]}
        if self["component"]:
            found["method"] = "GET"
        elif self["callback"]:
            found["method"] = "POST"
            if self["delete"] and not self["noconfirm"]:
                found["confirm"] = self["confirm"] or "default"
        elif self["cid"]:
            found.update(method="GET", target=self["cid"], pre_call=self["pre_call"])
        if any(found.values()):
            found["disable_with"] = self.attributes.pop("_disable_with", None) or "default"
        return found
