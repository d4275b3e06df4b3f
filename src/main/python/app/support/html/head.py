"""What a layout puts in its head: style sheets, scripts, meta tags and script variables."""

from collections.abc import Iterable, Mapping
from typing import Any

from py4web import URL

from ... import common
from ..web.responses import to_json
from .helpers import CAT, META, XML, Element, xmlescape

FILE_TAGS = {
    "css": '<link href="%s" rel="stylesheet" type="text/css"/>',
    "less": '<link href="%s" rel="stylesheet/less" type="text/css"/>',
    "js": '<script src="%s" type="text/javascript"></script>',
    "coffee": '<script src="%s" type="text/coffee"></script>',
    "ts": '<script src="%s" type="text/typescript"></script>',
    "css:inline": "<style>%s</style>",
    "js:inline": "<script>%s</script>",
}


def file_tags(files: Iterable[Any] | None, extensions: Iterable[str] = FILE_TAGS) -> XML:
    """Loads each file once. An item is an address, or a pair of a kind and an address or code."""
    pairs = [kind_and_address(f) if isinstance(f, str) else f for f in files or ()]
    tags = [FILE_TAGS[kind] % text for kind, text in pairs if kind in {*extensions} & {*FILE_TAGS}]
    return XML("\n".join(dict.fromkeys(tags)))


def kind_and_address(address: str) -> tuple[str, str]:
    return address.lower().split("?")[0].rpartition(".")[2], xmlescape(versioned(address))


def versioned(address: str) -> str:
    """`page.static_version` makes browsers fetch the app's own files anew."""
    version, folder = common.page.static_version, f"{URL('static')}/"
    is_due = version and not common.page.static_version_urls and address.startswith(folder)
    return f"{folder}_{version}/{address.removeprefix(folder)}" if is_due else address


def meta_tags(meta: Mapping[str, Any] | None) -> Element:
    """A value is the content of its tag, or a dict of all the tag's attributes."""
    pairs = dict(meta or {}).items()
    tags = [v if isinstance(v, dict) else {"name": k, "content": v} for k, v in pairs]
    return CAT(*(META(**{f"_{k}": str(v) for k, v in tag.items()}) for tag in tags))


def ASSIGNJS(**values: Any) -> XML:
    """Declares JavaScript variables, in a form that cannot end the script element."""
    return XML("".join(f"var {name} = {to_json(value)};\n" for name, value in values.items()))
