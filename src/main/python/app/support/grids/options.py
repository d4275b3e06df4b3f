"""What a grid can be told beyond the arguments of py4web's own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .selection import Selection


@dataclass(kw_only=True)
class GridOptions:
    args: Sequence[Any] = ()  # the segments of the address that belong to the action
    user_signature: bool = True  # only logged-in users write, through signed links
    form_name: str | None = None  # tells two grids of one table apart
    ignore_common_filters: bool | None = None
    searchable: Any = True  # or a function of (fields, keywords) that gives a query
    search_widget: Any = "default"  # or a function of (fields, url) that gives a form
    advanced_search: bool = True
    sortable: bool = True
    selectable: Any = None  # a Selection, or its actions
    selectable_submit_button: Any = "Submit"
    cache_count: Any = None  # the number of rows, or a function of (set, variables) that gives it
    csv: bool = True
    exportclasses: Mapping[str, Any] | None = None  # by format: False, or (class, label)
    links: Sequence[Any] | None = None  # functions of a row, or dicts of header and body
    links_in_grid: bool = True
    links_placement: str = "right"
    buttons_placement: str = "right"
    noconfirm: bool = False
    client_side_delete: bool = False
    maxtextlength: int = 20
    maxtextlengths: Mapping[str, int] = field(default_factory=dict)
    represent_none: Any = None
    showblobs: bool = False
    upload: Any = "<default>"  # where files are downloaded: an address, a function or None
    sorter_icons: Sequence[Any] = ("▲", "▼")
    ui: Any = None  # "jquery-ui", or a dict of classes by the part that gets them
    _class: str = "web2py_grid"
    oncreate: Callable[..., Any] | None = None
    onupdate: Callable[..., Any] | None = None
    ondelete: Callable[..., Any] | None = None
    onfailure: Callable[..., Any] | None = None
    ignore_rw: bool = False
    formargs: Mapping[str, Any] = field(default_factory=dict)
    createargs: Mapping[str, Any] = field(default_factory=dict)
    editargs: Mapping[str, Any] = field(default_factory=dict)
    viewargs: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.selectable and not isinstance(self.selectable, Selection):
            self.selectable = Selection(self.selectable, self.selectable_submit_button)


def grid_keywords(options: Mapping[str, Any]) -> dict[str, Any]:
    """Grid's names for the keywords in a dict that was written for web2py's grid."""
    names = {
        "fields": "columns",
        "headers": "headings",
        "paginate": "rows_per_page",
        "onvalidation": "validation",
        "showbuttontext": "include_action_button_text",
        "formname": "form_name",
    }
    unused = ("auto_pagination", "use_cursor")
    return {names.get(key, key): value for key, value in options.items() if key not in unused}
