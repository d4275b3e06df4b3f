"""What depends on the request: the `page` fixture runs this for each action that uses it."""

from .common import flash, page


@page.for_templates
def template_names() -> dict[str, object]:
    """What the templates see, besides the values that their action returns."""
    return dict(
        flash=flash,
    )
