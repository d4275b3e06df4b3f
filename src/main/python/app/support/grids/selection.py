"""Check boxes on a grid's rows, and buttons that act on the chosen ones."""

from typing import Any

from py4web import redirect, request

from ... import common
from ..forms.drawing import is_id
from ..forms.fields import as_list
from ..forms.html_forms import HtmlForm
from ..html.helpers import DIV, INPUT, Element


class Selection:
    """`actions` is a function of the chosen ids, or a list of (label, function, class)."""

    def __init__(self, actions: Any, submit_value: Any = "Submit") -> None:
        self.actions, self.submit_value = actions, submit_value

    def __bool__(self) -> bool:
        return bool(self.actions)

    def box(self, record_id: Any) -> Element:
        chosen = as_list(request.params.get("records"))
        return INPUT(_type="checkbox", _name="records", _value=record_id, value=chosen)

    def form(self, grid: Any, table: Element) -> HtmlForm:
        actions = [(self.submit_value, self.actions)] if callable(self.actions) else self.actions
        buttons = DIV(_class="form-group web2py_table_selectable_actions")
        for index, (label, _, *classes) in enumerate(actions):
            looks = {"_value": common.T(label), "_class": " ".join(classes) or None}
            buttons.append(INPUT(_type="submit", _name=f"submit_{index}", **looks))
        name = grid.options.form_name or grid.tablename
        form = HtmlForm(table, buttons, form_name=name, quiet=True)
        if form.accepted:
            for index, (_, act, *_) in enumerate(actions):
                if len(actions) == 1 or f"submit_{index}" in request.POST:
                    act(self.chosen_ids(grid))
                    break
            redirect(grid.addresses.url())
        return form

    def chosen_ids(self, grid: Any) -> list[int]:
        """The ticked ids, without those that the grid's query does not hold."""
        key = grid.param.field_id
        sent = [int(text) for text in as_list(request.POST.get("records")) if is_id(text)]
        held = {row[key] for row in grid.dbset(key.belongs(sent)).select(key, left=grid.param.left)}
        return [record_id for record_id in sent if record_id in held]
