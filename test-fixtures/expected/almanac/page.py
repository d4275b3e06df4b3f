"""What depends on the request: the `page` fixture runs this for each action that uses it."""

from .common import page
from .support.python2 import divide


@page.for_templates
def template_names() -> dict[str, object]:
    """What the templates see, besides the values that their action returns."""
    return dict(
        divide=divide,
    )
