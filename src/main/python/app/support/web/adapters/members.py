"""What the adapters share: members that are attributes and keys alike."""

from collections.abc import Callable, Iterator, MutableMapping
from typing import Any, ClassVar

from .... import common
from ...storage import Storage


class Members(MutableMapping[str, Any]):
    """Holds nothing itself: each member is read from, and written to, the current request.

    Other names are the app's own. They live on the page, and read as None until they are set.
    """

    shared_by_requests = True
    _readers: ClassVar[dict[str, Callable[[], Any]]] = {}
    _writers: ClassVar[dict[str, Callable[[Any], Any]]] = {}
    # Converted code may be handed an adapter too, so it answers to py4web's names as well.
    _native: ClassVar[Any] = None
    _prefix: ClassVar[str] = ""

    def _slot(self, name: str) -> str:
        return self._prefix + name

    def _own_names(self) -> list[str]:
        slots = [slot for slot in common.page.slots() if slot.startswith(self._prefix)]
        return [slot.removeprefix(self._prefix) for slot in slots]

    def __getitem__(self, name: str) -> Any:
        own = None if name in self._writers else getattr(common.page, self._slot(name))
        return self._readers[name]() if own is None and name in self._readers else own

    def __setitem__(self, name: str, value: Any) -> None:
        if name in self._writers:
            self._writers[name](value)
        else:
            setattr(common.page, self._slot(name), value)

    def __delitem__(self, name: str) -> None:
        self[name] = None

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        value = self[name]
        is_native = value is None and name not in self._readers and name in dir(self._native)
        return getattr(self._native, name) if is_native else value

    __setattr__ = __setitem__
    __delattr__ = __delitem__

    def __iter__(self) -> Iterator[str]:
        names = dict.fromkeys([*self._readers, *self._own_names()])
        return (name for name in names if not name.startswith("_"))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __contains__(self, name: Any) -> bool:
        return name in self._readers or name in self._own_names()

    def __eq__(self, other: object) -> bool:
        return self is other

    __hash__ = object.__hash__

    def __repr__(self) -> str:
        return f"<{type(self).__name__}>"

    def get(self, key: str, default: Any = None) -> Any:
        value = self[key]
        return default if value is None and key not in self else value

    def setdefault(self, key: str, default: Any = None) -> Any:
        if key not in self:
            self[key] = default
        return self[key]

    def pop(self, key: str, *default: Any) -> Any:
        if key not in self:
            return dict[str, Any]().pop(key, *default)
        value = self[key]
        del self[key]
        return value

    def copy(self) -> Storage:
        """The members as they are now, with the methods."""
        methods = [name for name in vars(type(self)) if not name.startswith("_")]
        return Storage(self, **{name: getattr(self, name) for name in methods})

    __copy__ = copy

    def getlist(self, key: str) -> Any:
        return Storage(self).getlist(key)

    def getfirst(self, key: str, default: Any = None) -> Any:
        return Storage(self).getfirst(key, default)

    def getlast(self, key: str, default: Any = None) -> Any:
        return Storage(self).getlast(key, default)
