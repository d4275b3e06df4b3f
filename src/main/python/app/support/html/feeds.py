"""Values as XML, RSS and iCalendar documents."""

import datetime
from collections.abc import Iterable, Mapping
from email.utils import format_datetime
from typing import Any

from .helpers import XML, Element, make_tag, xmlescape


def to_xml(value: Any, encoding: str = "UTF-8", key: str = "document", quote: bool = True) -> str:
    """An element for each key of a dict, and an `item` for each entry of a list."""
    content = xml_content(value, quote)
    root = make_tag(key, content) if isinstance(value, (dict, list)) else content
    return f'<?xml version="1.0" encoding="{encoding}"?>{root}'


def xml_content(value: Any, quote: bool) -> Any:
    for method in ("custom_xml", "as_list", "as_dict"):
        if not isinstance(value, dict) and callable(getattr(value, method, None)):
            exported = getattr(value, method)()
            return exported if method == "custom_xml" else xml_content(exported, quote)
    if isinstance(value, dict):
        pairs = list(value.items())
    elif isinstance(value, list):
        pairs = [("item", item) for item in value]
    else:
        return XML(xmlescape("None" if value is None else value, quote))
    return make_tag("", [make_tag(xmlescape(name), xml_content(v, quote)) for name, v in pairs])


def to_rss(feed: Mapping[str, Any]) -> str:
    """RSS 2.0, from `title`, `link`, `description`, `created_on`, and `entries` with the same."""

    def parts(source: Any, date_tag: str) -> list[Element]:
        date = source.get("created_on") or datetime.datetime.now()
        if isinstance(date, datetime.date):
            moment = datetime.datetime(*date.timetuple()[:6], tzinfo=datetime.timezone.utc)
            date = format_datetime(moment, usegmt=True)
        texts = {name: source.get(name, "") for name in ("title", "link", "description")}
        return [make_tag(name, str(text)) for name, text in (texts | {date_tag: date}).items()]

    entries = feed.get("entries", feed.get("items", []))
    items = [make_tag("item", parts(entry, "pubDate")) for entry in entries]
    channel = make_tag("channel", parts(feed, "lastBuildDate") + items)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{make_tag("rss", channel, _version="2.0")}'


def to_ics(
    events: Iterable[Any],
    title: Any = None,
    link: Any = None,
    timeshift: float = 0,
    calname: Any = True,
    **ignored: Any,
) -> str:
    """A calendar of events with `id`, `title`, `start_datetime` and `stop_datetime`."""
    title = title or "(unknown)"
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0"]
    if calname is not False:
        lines.append(f"X-WR-CALNAME:{calname if isinstance(calname, str) else title}")
    lines += [f"SUMMARY:{title}", "PRODID:py4web", "CALSCALE:GREGORIAN", "METHOD:PUBLISH"]
    shift = datetime.timedelta(hours=timeshift)
    for event in events:
        lines += ["BEGIN:VEVENT", f"UID:{event['id']}"]
        if link:
            address = link(event) if callable(link) else link.replace("[id]", str(event["id"]))
            lines.append(f"URL:{address}")
        lines.append(f"DTSTART:{event['start_datetime'] + shift:%Y%m%dT%H%M%S}")
        lines.append(f"DTEND:{event['stop_datetime'] + shift:%Y%m%dT%H%M%S}")
        lines += [f"SUMMARY:{event['title']}", "END:VEVENT"]
    return "\r\n".join(" ".join(line.splitlines()) for line in [*lines, "END:VCALENDAR"])
