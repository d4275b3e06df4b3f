"""What depends on the request: the `page` fixture runs this for each action that uses it."""

from .common import db, flash, page
from .support.html.beautify import BEAUTIFY
from .support.html.helpers import DIV, XML


@page.for_templates
def template_names() -> dict[str, object]:
    """What the templates see, besides the values that their action returns."""
    return dict(
        BEAUTIFY=BEAUTIFY,
        DIV=DIV,
        XML=XML,
        db=db,
        flash=flash,
    )
