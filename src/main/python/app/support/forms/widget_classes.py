"""The widget class for each kind of field. The app may extend them, or put in its own."""

from typing import Any

from ..storage import Storage
from .autocomplete import Autocomplete
from .uploads import upload_link, upload_preview, upload_widget
from .widgets import WIDGET_FUNCTIONS, FormWidget, widget_class


class UploadWidget(FormWidget):
    _class = "upload"
    DEFAULT_WIDTH, ID_DELETE_SUFFIX = "150px", "__delete"
    GENERIC_DESCRIPTION, DELETE_FILE = "file ## download", "delete"
    widget = staticmethod(upload_widget)

    @staticmethod
    def represent(_field: Any, value: Any, download_url: Any = None) -> Any:
        return upload_link(value, download_url)

    @staticmethod
    def is_image(value: str) -> bool:
        return upload_preview(value, "") is not None


class AutocompleteWidget(Autocomplete):
    """Takes the request first, and the keywords that shaped web2py's address for suggestions."""

    def __init__(self, request: Any, *args: Any, **options: Any) -> None:
        for name in ("default_var", "user_signature", "hash_vars"):
            options.pop(name, None)
        super().__init__(*args, **options)


form_widgets = Storage(
    {kind: widget_class(draw) for kind, draw in WIDGET_FUNCTIONS.items()},
    upload=UploadWidget,
    autocomplete=AutocompleteWidget,
)
