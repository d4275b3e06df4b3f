"""Dates as people say them."""

import datetime
from typing import Any


def prettydate(d: Any, T: Any = str, utc: bool = False) -> Any:
    """Says how long ago a moment was, or how far ahead it is: "3 days ago"."""
    if not isinstance(d, datetime.date):
        return "[invalid date]" if d else ""
    now = datetime.datetime.now(datetime.timezone.utc if utc else None).replace(tzinfo=None)
    gap = now - d if isinstance(d, datetime.datetime) else now.date() - d
    when, gap = " ago" if gap.days >= 0 else " from now", abs(gap)
    days, seconds = gap.days, gap.seconds
    # Each unit: how many of it, and from which value on it is used in the singular and plural.
    for unit, count, value, one, several in (
        ("year", days // 365, days, 365, 730),
        ("month", days // 30, days, 27, 60),
        ("week", days // 7, days, 7, 14),
        ("day", days, days, 1, 2),
        ("hour", seconds // 3600, seconds, 3600, 7200),
        ("minute", seconds // 60, seconds, 60, 120),
        ("second", seconds, seconds, 1, 2),
    ):
        if value >= several:
            return T(f"%d {unit}s{when}") % count
        if value >= one:
            return T(f"1 {unit}{when}")
    return T("now")
