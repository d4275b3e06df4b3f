"""Files and folders."""

import ast
import os
import re
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

CACHED_FILES: dict[Any, tuple[float, Any]] = {}


def open_file(filename: str, mode: str) -> IO[Any]:
    return open(filename, mode, encoding=None if "b" in mode else "utf8")


def read_file(filename: str, mode: str = "r") -> Any:
    with open_file(filename, mode) as file:
        return file.read()


def readlines_file(filename: str, mode: str = "r") -> list[Any]:
    return list(read_file(filename, mode).split(b"\n" if "b" in mode else "\n"))


def write_file(filename: str, value: Any, mode: str = "w") -> int:
    with open_file(filename, mode) as file:
        return file.write(value)


def cached_file(key: Any, filename: str, filter: Callable[[], Any] | None = None) -> Any:
    """The file's text, or what `filter` gives, which is kept until the file changes."""
    if not os.path.exists(filename):
        return filter() if filter else ""
    changed = os.path.getmtime(filename)
    known = CACHED_FILES.get(key)
    if not known or known[0] != changed:
        known = CACHED_FILES[key] = changed, filter() if filter else read_file(filename)
    return known[1]


def literal_value(text: str) -> Any:
    return ast.literal_eval(text.strip()) if text.strip() else None


def read_language_file(filename: str) -> Any:
    """Its messages. A file that is no dictionary gives the reason under `__corrupted__`."""
    try:
        return literal_value(read_file(filename)) or {}
    except (SyntaxError, ValueError) as error:
        return {"__corrupted__": f"Cannot read {filename}: {error}"}


def mktree(path: str) -> None:
    """Makes the folders that lead to a file."""
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)


def recursive_unlink(f: str) -> None:
    if os.path.isdir(f):
        shutil.rmtree(f)
    else:
        Path(f).unlink(missing_ok=True)


def up(path: str) -> str:
    return os.path.dirname(os.path.normpath(path))


def cleanpath(path: str) -> str:
    """A file name of letters, digits and underscores, with only its last dot."""
    stem, dot, extension = path.rpartition(".")
    return re.sub(r"[^\w.]+", "_", stem.replace(".", "_") + dot + extension)


def listdir(
    path: str,
    expression: str = ".",
    drop: bool = True,
    add_dirs: bool = False,
    sort: bool = True,
    maxnum: int | None = None,
    exclude_content_from: Any = None,
    followlinks: bool = False,
) -> list[str]:
    """The files below a folder whose names match, but for hidden ones; `drop` omits the folder."""
    top = os.path.join(path, "")
    found = []
    for folder, below, names in os.walk(top, followlinks=followlinks):
        below[:] = [name for name in below if name[0] != "."]
        found += [folder] * bool(add_dirs)
        if folder not in (exclude_content_from or ()):
            shown = [name for name in names if name[0] != "." and re.match(expression, name)]
            found += [os.path.join(folder, name) for name in sorted(shown)]
    found = [name.removeprefix(top) if drop else name for name in found[:maxnum]]
    return sorted(found) if sort else found
