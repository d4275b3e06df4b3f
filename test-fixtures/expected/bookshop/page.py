"""What depends on the request: the `page` fixture runs this for each action that uses it."""

from py4web import URL

from . import settings
from .common import T, auth, flash, page
from .support.html.components import LOAD
from .support.html.menu import MENU
from .support.web.routing import url_arg
from .support.web.urls import link


@page.before_action
def prepare() -> None:
    page.title = settings.CONFIG_APP_NAME

    page.menu = [
        (T("Catalog"), False, URL("default", "index"), []),
        (T("Search"), False, URL("default", "search"), []),
    ]

    if auth.has_membership("staff"):
        page.menu += [
            (T("Stock"), False, URL("staff", "books"), []),
            (T("Add a book"), False, URL("staff", "add_book"), []),
        ]



@page.for_templates
def template_names() -> dict[str, object]:
    """What the templates see, besides the values that their action returns."""
    return dict(
        LOAD=LOAD,
        MENU=MENU,
        T=T,
        auth=auth,
        flash=flash,
        link=link,
        page=page,
        url_arg=url_arg,
    )
