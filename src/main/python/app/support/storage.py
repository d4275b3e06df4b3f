"""A dictionary whose keys are attributes too."""

from typing import Any


class Storage(dict[Any, Any]):
    """A missing key reads as None."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return self.get(name)

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value

    def __missing__(self, key: Any) -> None:
        return None

    def __repr__(self) -> str:
        return f"<Storage {super().__repr__()}>"

    def getlist(self, key: Any) -> Any:
        value = self.get(key, [])
        return value if value is None or isinstance(value, list | tuple) else [value]

    def getfirst(self, key: Any, default: Any = None) -> Any:
        return (self.getlist(key) or [default])[0]

    def getlast(self, key: Any, default: Any = None) -> Any:
        return (self.getlist(key) or [default])[-1]

    def as_dict(self) -> dict[Any, Any]:
        return dict(self)

    def __delattr__(self, name: str) -> None:
        del self[name]
