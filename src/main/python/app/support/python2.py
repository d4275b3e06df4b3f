"""What Python 2 did by itself, for the places where the types are known only at run time."""

from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import zip_longest
from numbers import Number
from typing import Any


def to_bytes(value: Any, encoding: str = "utf-8", errors: str = "strict") -> Any:
    """Encode text, and leave anything else as it is."""
    return value.encode(encoding, errors) if isinstance(value, str) else value


def to_text(value: Any, encoding: str = "utf-8", errors: str = "strict") -> Any:
    """Decode bytes, and leave anything else as it is."""
    return value.decode(encoding, errors) if isinstance(value, (bytes, bytearray)) else value


def text_if_valid(data: Any) -> Any:
    """Decode UTF-8, and leave binary data as it is."""
    try:
        return to_text(data)
    except UnicodeDecodeError:
        return data


def divide(dividend: Any, divisor: Any) -> Any:
    """Divide, rounding down if both are integers."""
    if isinstance(dividend, int) and isinstance(divisor, int):
        return dividend // divisor
    return dividend / divisor


def padded_map(function: Callable[..., Any], *sequences: Any) -> list[Any]:
    """Go on to the end of the longest sequence, with None for what the others lack."""
    return [function(*items) for items in zip_longest(*sequences)]


def round_half_up(number: Any, digits: int = 0) -> float:
    """Round to a float, with halves going away from zero."""
    step = Decimal(1).scaleb(-digits)
    return float(Decimal(float(number)).quantize(step, ROUND_HALF_UP, Context(prec=400)))


def rank(value: Any) -> tuple[int, Any]:
    """A key that orders None before numbers, and numbers before everything else. Rows tie."""
    if value is None:
        return (0, 0)
    if isinstance(value, Number):
        return (1, value)
    if isinstance(value, (list, tuple)):
        return (3, [rank(item) for item in value])
    return (4, 0) if hasattr(value, "keys") else (2, value)


def cmp(left: Any, right: Any) -> int:
    """-1, 0 or 1, as the first is smaller, equal or larger."""
    if left == right:
        return 0
    return -1 if rank(left) < rank(right) else 1


def ordered_by_cmp(cls: Any) -> Any:
    """Give a class the comparisons that follow from its __cmp__ method."""

    def comparison(name: str) -> Callable[[Any, Any], Any]:
        def compare(self: Any, other: Any) -> Any:
            order = self.__cmp__(other)
            return order if order is NotImplemented else getattr(float(order), name)(0)

        return compare

    for name in ("__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__"):
        if name not in vars(cls):
            setattr(cls, name, comparison(name))
    return cls


def short_float(value: Any) -> Any:
    """Round a float to the 12 digits that Python 2 printed, and leave anything else as it is."""
    return float(f"{value:.12g}") if isinstance(value, float) else value
