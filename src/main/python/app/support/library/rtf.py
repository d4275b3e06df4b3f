"""The names of the PyRTF3 package, which has spread them over many modules, in one place."""

import io
from importlib import import_module
from typing import Any

MODULES = (
    *("Elements", "Renderer", "Styles", "PropertySets", "Constants", "object.picture"),
    *("document.base", "document.section", "document.paragraph", "document.character"),
)


class RichText:
    def __getattr__(self, name: str) -> Any:
        for module in () if name.startswith("_") else MODULES:
            names = vars(import_module(f"PyRTF.{module}"))
            if name in names:
                return names[name]
        raise AttributeError(name)

    def dumps(self, doc: Any) -> str:
        text = io.StringIO()
        self.Renderer().Write(doc, text)
        return text.getvalue()


pyrtf = RichText()
