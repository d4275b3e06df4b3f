"""A py4web app that describes all that another app's requests share, past any stand-in."""

import gc
import sys
import types

from py4web import action

WALKED = ("pydal.objects", "pydal.validators", "pydal.base", "pydal.helpers", "yatl", "pluralize")
PLAIN = (str, bytes, int, float, type(None))


@action("of/<name>")
def fingerprint(name):
    package = f"apps.{name}"
    own = {
        module: vars(found)
        for module, found in sorted(sys.modules.items())
        if f"{module}.".startswith(f"{package}.")
        and not module.startswith((f"{package}.support", f"{package}.modules"))
    }
    originals = sys.modules[f"{package}.support.isolation.containers"].originals
    pending = [
        (f"{module}.{key}", value)
        for module, names in own.items()
        for key, value in names.items()
        if not key.startswith("__")
    ]
    seen, lines = set(), []
    while pending:
        path, value = pending.pop(0)
        value = originals.get(id(value), value)
        if type(value) in (*PLAIN, bool):
            lines.append(f"{path} = {value!r}")
            continue
        lines.append(f"{path} is {id(value)}")
        if id(value) not in seen:
            seen.add(id(value))
            pending += [(f"{path[-200:]}.{key}", part) for key, part in parts(value, package, own)]
    return "\n".join(sorted(lines))


def parts(value, package, own):
    kind = type(value)
    if issubclass(kind, dict):
        return list(dict.items(value))
    if kind is types.FunctionType:
        is_own = value.__globals__.get("__name__") in own
        return enumerate([value.__defaults__, value.__closure__, vars(value)] * is_own)
    if issubclass(kind, type):
        return list(vars(value).items()) * (value.__module__ in own)
    is_ours = any(base.__module__.startswith((package, *WALKED)) for base in kind.__mro__)
    is_store = getattr(kind, "shared_by_requests", False)
    if issubclass(kind, (list, tuple, set, types.CellType)) or (is_ours and not is_store):
        return enumerate(
            kind.__base__ if part is kind else part for part in gc.get_referents(value)
        )
    return []
