"""Stand-ins for lists, dictionaries and their kin, which copy themselves on the first change.

Python cannot change the class of a list, so each reference to one is replaced by a stand-in.
"""

from collections import OrderedDict, defaultdict, deque
from collections.abc import Callable
from copy import copy
from functools import cache
from types import FunctionType, SimpleNamespace
from typing import Any

from .state import private_copies

CONTAINERS = (OrderedDict, defaultdict, dict, list, set, deque, bytearray, SimpleNamespace)

READERS = frozenset(
    """__getitem__ __iter__ __len__ __contains__ __reversed__ __eq__ __ne__ __lt__ __le__ __gt__
    __ge__ __add__ __mul__ __rmul__ __or__ __ror__ __and__ __rand__ __sub__ __rsub__ __xor__
    __rxor__ __repr__ __str__ __format__ __bool__ get keys values items copy index count""".split()  # noqa: SIM905
)
NOT_FORWARDED = frozenset(
    """__new__ __init__ __del__ __getattribute__ __getattr__ __init_subclass__ __subclasshook__
    __class_getitem__ __class__ __dict__ __reduce_ex__ __copy__""".split()  # noqa: SIM905
)

# The stand-ins are kept too, so that their ids stay theirs.
originals: dict[int, Any] = {}
stand_ins: list[Any] = []
ever_changed: set[int] = set()


def stand_in_for(original: Any) -> Any:
    """Its own items count only for code in C that looks past its methods: see `mirror`."""
    imitated: Any = type(original)
    kind = stand_in_class(imitated)
    stand_in = kind.__new__(kind)
    originals[id(stand_in)] = original
    stand_ins.append(stand_in)
    return stand_in


def mirror(stand_in: Any) -> None:
    original = originals[id(stand_in)]
    if isinstance(original, list):
        list.extend(stand_in, list.__iter__(original))
    elif isinstance(original, dict):
        # json would print "{}" for what looks empty, without asking for its items.
        dict.update(stand_in, dict.items(original) or {None: None})


def to_read(stand_in: Any) -> Any:
    key = id(stand_in)
    return private_copies().get(key, originals[key]) if key in ever_changed else originals[key]


def to_change(stand_in: Any) -> Any:
    key, copies = id(stand_in), private_copies()
    if key not in copies:
        ever_changed.add(key)
        copies[key] = shallow_copy(originals[key])
    return copies[key]


def builtin_of(kind: type) -> Any:
    return next(base for base in kind.__mro__ if base in CONTAINERS)


def attributes_of(value: Any) -> dict[str, Any]:
    try:
        return object.__getattribute__(value, "__dict__")
    except AttributeError:
        return {}


def shallow_copy(original: Any) -> Any:
    """Runs none of a subclass's own code, which may answer anything for `__copy__`."""
    builtin = builtin_of(type(original))
    if type(original) is builtin:
        return copy(original)
    made = builtin.__new__(type(original))
    if isinstance(original, dict):
        for key, value in builtin.items(original):
            builtin.__setitem__(made, key, value)
        if builtin is defaultdict:
            builtin.__init__(made, object.__getattribute__(original, "default_factory"))
    elif builtin is deque:
        builtin.__init__(made, builtin.__iter__(original), original.maxlen)
    elif builtin is not SimpleNamespace:
        builtin.__init__(made, builtin.__iter__(original))
    if attributes_of(original) is original:
        object.__setattr__(made, "__dict__", made)
    else:
        attributes_of(made).update(attributes_of(original))
    return made


def only_reads(kind: type, name: str) -> bool:
    fills_gaps = name == "__getitem__" and hasattr(kind, "__missing__")
    is_builtin = not isinstance(getattr(kind, name, None), FunctionType)
    return name in READERS and hasattr(kind, name) and is_builtin and not fills_gaps


def forwarded(kind: type, name: str) -> Callable[..., Any]:
    method, target = getattr(kind, name), to_read if only_reads(kind, name) else to_change

    def forward(self: Any, *args: Any, **options: Any) -> Any:
        return method(target(self), *args, **options)

    def operate(self: Any, other: Any) -> Any:
        real = target(self)
        result = method(real, to_read(other) if id(other) in originals else other)
        # `items += more` must leave the name with the stand-in.
        return self if result is real else result

    return operate if is_operator(name) else forward


def is_operator(name: str) -> bool:
    stem = name.strip("_")
    signs = ("add", "mul", "or", "and", "sub", "xor")
    return stem in (*signs, "eq", "ne", "lt", "le", "gt", "ge") or stem[1:] in signs


@cache
def stand_in_class(kind: Any) -> Any:
    """It derives from `list` or `dict` where code in C, such as json's, insists on that."""
    readers = {name for name in READERS if only_reads(kind, name)}
    special = [name for name in dir(kind) if name.startswith("__") and name not in NOT_FORWARDED]
    members: dict[str, Any] = {
        name: forwarded(kind, name) for name in special if callable(getattr(kind, name))
    }

    def look_up(self: Any, name: str) -> Any:
        if name == "__class__":
            return kind
        if name == "__reduce_ex__":
            return lambda protocol: to_read(self).__reduce_ex__(max(protocol, 2))
        return getattr(to_read(self) if name in readers else to_change(self), name)

    members.update(__slots__=(), __getattribute__=look_up, __hash__=members.get("__hash__"))
    members["__copy__"] = lambda self: shallow_copy(to_read(self))
    if issubclass(kind, list):
        members.setdefault("__radd__", lambda self, other: other + to_read(self))
    base = next((base for base in (list, dict) if issubclass(kind, base)), object)
    return type(kind.__name__, (base,), members)
