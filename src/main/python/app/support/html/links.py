"""Shows an address as what it points to."""

from typing import Any

from .helpers import IMG, A, make_tag

PLAYERS = {
    **dict.fromkeys(("mp3", "ogg", "wav"), "audio"),
    **dict.fromkeys(("mov", "movie", "mp4", "mpe", "mpeg", "mpeg4", "mpg", "mpg2"), "video"),
}


def expand_one(url: str, cdict: Any = None) -> str:
    """The markup of a picture, a player or a link."""
    extension, fits = url.partition("?")[0].rpartition(".")[2].lower(), "max-width:100%"
    if "@" in url and "://" not in url:
        return A(url, _href=f"mailto:{url}").xml()
    if extension in ("gif", "jpeg", "jpg", "png"):
        return IMG(_src=url, _style=fits).xml()
    if extension in PLAYERS:
        source = make_tag("source/", _src=url)
        return make_tag(PLAYERS[extension], source, _controls=True, _style=fits).xml()
    return A(url, _href=url).xml()
