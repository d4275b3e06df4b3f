"""The names under which apps from earlier releases import parts of Auth."""

from .core import Auth
from .member_pages import groups_page as groups_page
from .member_pages import retrieve_username_page as retrieve_username_page
from .member_pages import verify_email_page as verify_email_page

AuthWithPages = Auth
