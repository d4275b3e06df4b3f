"""Lets visitors browse a folder, and download its files."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from py4web import HTTP

from ..web.responses import stream_file
from ..web.routing import current_controller, current_function, own_path
from ..web.urls import link
from .helpers import DIV, H2, H3, IMG, SPAN, TABLE, TR, A, Element
from .markup import MARKMIN

STATIC = Path(__file__).resolve().parents[2] / "static"
PICTURES = (".gif", ".jpeg", ".jpg", ".png", ".tiff")


class Expose:
    """The address's segments lead into `base`. A file ends the request; a folder is listed."""

    def __init__(
        self,
        base: str | None = None,
        basename: str | None = None,
        extensions: Any = None,
        allow_download: bool = True,
        follow_symlink_out: bool = False,
    ) -> None:
        self.base, self.basename = os.path.realpath(base or STATIC), basename or current_function()
        self.follow_symlink_out = follow_symlink_out
        self.args = [part for part in unquote(own_path()).split("/")[2:] if part]
        place = os.path.join(self.base, *self.args)
        if not os.path.exists(place):
            raise HTTP(404, "FILE NOT FOUND")
        if not self.in_base(place):
            raise HTTP(401, "NOT AUTHORIZED")
        if allow_download and not os.path.isdir(place):
            stream_file(place)
        entries = [entry for entry in sorted(Path(place).glob("*")) if self._is_listed(entry)]
        self.folders = [entry.name for entry in entries if entry.is_dir()]
        files = [entry for entry in entries if not entry.is_dir()]
        self.filenames = [f.name for f in files if not extensions or f.suffix in extensions]
        readme = Path(place, "README")
        self.paragraph = MARKMIN(readme.read_bytes()) if readme in files else None

    def in_base(self, f: Any) -> bool:
        whole = os.path.normpath(f) if self.follow_symlink_out else os.path.realpath(f)
        return Path(whole).is_relative_to(self.base)

    def _is_listed(self, entry: Path) -> bool:
        is_hidden = entry.name.startswith(".") or entry.name.endswith("~")
        # On macOS, /private is where temporary folders lie.
        is_private = "private" in str(entry).removeprefix("/private/")
        return not is_hidden and not is_private and self.in_base(entry)

    def _address(self, *args: str) -> str:
        return link(current_controller(), current_function(), args=args)

    def breadcrumbs(self, basename: str) -> Element:
        trail = SPAN(A(basename, _href=self._address()))
        for count, name in enumerate(self.args, 1):
            trail.children += ["/", A(name, _href=self._address(*self.args[:count]))]
        return trail

    def table_folders(self) -> Any:
        rows = [TR(A(name, _href=self._address(*self.args, name))) for name in self.folders]
        return SPAN(H3("Folders"), TABLE(rows, _class="table")) if rows else ""

    def table_files(self, width: int = 160) -> Any:
        table = TABLE(_class="table")
        for name in self.filenames:
            address, is_shown = self._address(*self.args, name), name.lower().endswith(PICTURES)
            picture = IMG(_src=address, _style=f"max-width:{width}px") if width and is_shown else ""
            table.append(TR(A(name, _href=address), picture))
        return SPAN(H3("Files"), table) if self.filenames else ""

    def xml(self) -> str:
        heading = H2(self.breadcrumbs(self.basename))
        return DIV(heading, self.paragraph, self.table_folders(), self.table_files()).xml()
