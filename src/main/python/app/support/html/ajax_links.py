"""An earlier name of the link that web2py.js follows without leaving the page."""

from .helpers import A

AjaxLink = A
