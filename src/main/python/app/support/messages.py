"""Named settings and texts."""

from typing import Any

from .storage import Storage


class Settings(Storage):
    """Once `lock_keys` is set it takes no new name, and once `lock_values` is set no new value."""

    def __setattr__(self, name: str, value: Any) -> None:
        if name != "lock_keys" and self.get("lock_keys") and name not in self:
            raise SyntaxError(f"There is no setting {name}")
        if name != "lock_values" and self.get("lock_values"):
            raise SyntaxError(f"The setting {name} is locked")
        self[name] = value


class Messages(Settings):
    """A text is translated when it is read as an attribute, and not as an item."""

    def __init__(self, T: Any) -> None:
        super().__init__(T=T)

    def __getattr__(self, name: str) -> Any:
        text = super().__getattr__(name)
        return self["T"](text) if isinstance(text, str) else text
