"""The members that web2py's forms had beyond those of Form, for code that still calls them."""

from typing import Any

from .keywords import form_options


class Web2pyMembers:
    """Lets a form be handed to any of the app's code, whether that was converted or not."""

    FIELDNAME_REQUEST_DELETE = "delete_this_record"
    FIELDKEY_DELETE_RECORD = "delete_record"
    ID_LABEL_SUFFIX = "__label"
    ID_ROW_SUFFIX = "__row"

    process: Any
    receive: Any
    accepted: Any
    form_name: Any

    def accepts(
        self,
        request_vars: Any,
        session: Any = None,
        formname: Any = True,
        keepvalues: Any = False,
        onvalidation: Any = None,
        dbio: bool = True,
        hideerror: bool = False,
        detect_record_change: bool = False,
        **more: Any,
    ) -> bool:
        """`form.process(quiet=True).accepted`; a key is checked only if a session is given."""
        options = {
            "request_vars": request_vars,
            "session": session,
            "formname": formname,
            "keepvalues": keepvalues,
            "onvalidation": onvalidation,
            "dbio": dbio,
            "hideerror": hideerror,
            "detect_record_change": detect_record_change,
        }
        return bool(self.receive(**form_options(options | more)))

    def validate(self, **options: Any) -> bool:
        """`form.process(dbio=False).accepted`."""
        return bool(self.process(**{"dbio": False} | options).accepted)

    @property
    def formname(self) -> Any:
        return self.form_name

    @formname.setter
    def formname(self, name: Any) -> None:
        self.form_name = name
