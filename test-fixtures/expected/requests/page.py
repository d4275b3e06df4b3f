"""What depends on the request: the `page` fixture runs this for each action that uses it."""

from py4web import redirect

from .common import page
from .support.html.helpers import XML
from .support.web.responses import json_response
from .support.web.routing import current_function, url_args
from .support.web.urls import link


@page.before_action
def prepare() -> None:
    page.menu = []

    page.generic_patterns = ['default/search.json'] if current_function() == 'search' else []

    if current_function() == 'moved':
        redirect(link('default', 'item', args=url_args()))

    if current_function() == 'called':
        page._caller = lambda action: '(%s)' % action()



@page.for_templates
def template_names() -> dict[str, object]:
    """What the templates see, besides the values that their action returns."""
    return dict(
        XML=XML,
        json_response=json_response,
        page=page,
    )
