"""web2py's form classes, for code that extends them or passes them on as values.

New code calls Form, HtmlForm, Grid and SmartGrid, whose arguments these only rename.
"""

from collections.abc import Sequence
from typing import Any

from py4web import request

from ... import common
from ..grids.core import Grid
from ..grids.options import grid_keywords
from ..grids.search import keyword_query
from ..grids.smartgrid import SmartGrid
from ..html.helpers import FORM
from ..storage import Storage
from .core import Form, form_options
from .fields import dict_fields, form_fields
from .html_forms import HtmlForm, confirmation_form
from .styles import formstyles
from .widget_classes import form_widgets

FORM_PARAMETERS = """table record deletable linkto upload fields labels col3 submit_button
    delete_label showid readonly comments keepopts ignore_rw record_id formstyle buttons separator
    extra_fields"""
GRID_PARAMETERS = """query fields field_id left headers orderby groupby searchable sortable paginate
    deletable editable details selectable create csv links links_in_grid upload args user_signature
    maxtextlengths maxtextlength onvalidation onfailure oncreate onupdate ondelete sorter_icons ui
    showbuttontext _class formname search_widget advanced_search ignore_rw formstyle exportclasses
    formargs createargs editargs viewargs selectable_submit_button buttons_placement
    links_placement noconfirm cache_count client_side_delete ignore_common_filters auto_pagination
    use_cursor represent_none showblobs"""
SMARTGRID_PARAMETERS = """table constraints linked_tables links links_in_grid args user_signature
    divider breadcrumbs_class"""
OUTCOMES = [
    f"{prefix}{outcome}"
    for prefix in ("on", "on_", "message_on")
    for outcome in ("success", "failure", "change")
] + ["next", "quiet"]


def by_name(parameters: str, args: Sequence[Any], options: Any) -> dict[str, Any]:
    return dict(**dict(zip(parameters.split()[: len(args)], args, strict=True)), **options)


class Extensible(Form):
    """`process` calls `validate`, which calls `accepts`, so that a subclass may override any."""

    def process(self, **options: Any) -> Form:
        self.validate(**{"dbio": True} | options)
        return self

    def validate(self, **options: Any) -> bool:
        outcomes = {name: options.pop(name) for name in OUTCOMES if name in options}
        usual = {"request_vars": Storage(request.POST), "session": common.session, "dbio": False}
        self.accepted = bool(self.accepts(**usual | options))
        self.announce(**form_options(outcomes))
        return self.accepted


class CoversNativeForms(type):
    """For `isinstance`, the two classes below stand for all forms of their kind."""

    def __instancecheck__(cls, value: Any) -> bool:
        if cls is ProcessableFORM:
            return isinstance(value, FORM)
        if cls is SQLFORM:
            return isinstance(value, Form) and not isinstance(value, HtmlForm)
        return super().__instancecheck__(value)


class ProcessableFORM(Extensible, HtmlForm, metaclass=CoversNativeForms):
    confirm = staticmethod(confirmation_form)

    def __init__(self, *components: Any, **attributes: Any) -> None:
        HtmlForm.__init__(self, *components, auto_process=False, **attributes)


class SQLFORM(Extensible, metaclass=CoversNativeForms):
    widgets = form_widgets
    formstyles = formstyles
    build_query = staticmethod(keyword_query)
    confirm = staticmethod(confirmation_form)

    def __init__(self, *args: Any, **attributes: Any) -> None:
        options = form_options(by_name(FORM_PARAMETERS, args, attributes))
        Form.__init__(self, auto_process=False, **{"show_id": True} | options)

    @staticmethod
    def factory(*fields: Any, **attributes: Any) -> Form:
        return SQLFORM(form_fields(*fields), **attributes)

    @staticmethod
    def dictform(dictionary: Any, **attributes: Any) -> Form:
        return SQLFORM(dict_fields(dictionary), **attributes)

    @staticmethod
    def grid(*args: Any, **options: Any) -> Grid:
        return Grid(**grid_keywords(by_name(GRID_PARAMETERS, args, options)))

    @staticmethod
    def smartgrid(*args: Any, **options: Any) -> Grid:
        return SmartGrid(**grid_keywords(by_name(SMARTGRID_PARAMETERS, args, options)))
