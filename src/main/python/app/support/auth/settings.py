"""The settings and messages of the login pages."""

from typing import Any

from py4web import URL, request

from ... import common
from ..storage import Storage

DEFAULTS = {
    "table_user_name": "auth_user",
    "table_group_name": "auth_group",
    "table_membership_name": "auth_membership",
    "table_permission_name": "auth_permission",
    "table_event_name": "auth_event",
    "password_field": "password",
    "password_min_length": 4,
    "username_case_sensitive": True,
    "create_user_groups": "user_%(id)s",
    "expiration": 3600,
    "long_expiration": 30 * 24 * 3600,
    "keep_session_onlogin": True,
    "remember_me_form": True,
    "register_verify_password": True,
    "login_after_password_change": True,
    "logging_enabled": True,
}
LISTS = ("_onvalidation", "_onaccept", "_onfail", "_disabled", "_pages")
LANDING_PAGES = {
    "login_url": "login",
    "logged_url": "profile",
    "on_failed_authorization": "not_authorized",
    "verify_email_next": "login",
    "request_reset_password_next": "login",
}
# Any other message is its own name, in words: invalid_login is "Invalid login".
TEXTS = {
    "access_denied": "Insufficient privileges",
    "email_taken": "This email already has an account",
    "is_empty": "Cannot be empty",
    "label_client_ip": "Client IP",
    "label_email": "E-mail",
    "label_group_id": "Group ID",
    "label_record_id": "Record ID",
    "label_remember_me": "Remember me (for 30 days)",
    "label_table_name": "Object or table name",
    "label_time_stamp": "Timestamp",
    "label_user_id": "User ID",
    "login_button": "Log In",
    "login_disabled": "Login disabled by administrator",
    "mismatched_password": "Password fields don't match",
    "password_change_button": "Change password",
    "password_reset_button": "Request reset password",
    "profile_save_button": "Apply changes",
    "register_button": "Sign Up",
    "registration_pending": "Registration is pending approval",
    "registration_verifying": "Registration needs verification",
    "reset_password": "Choose a new password at %(link)s",
    "unable_send_email": "Unable to send email",
}


class AuthSettings(Storage):
    """One that was never set has its default, which may be an address of this request."""

    def __missing__(self, name: str) -> Any:
        if name.endswith(LISTS):
            return self.setdefault(name, [])
        controller, function = self["home"]
        if name in LANDING_PAGES:
            return URL(controller, function, LANDING_PAGES[name])
        if name.endswith("_next"):
            return self["url_index"] or URL(controller, "index")
        return request.urlparts.netloc if name == "host" else DEFAULTS.get(name)

    def get(self, name: str, default: Any = None) -> Any:
        return default if self[name] is None else self[name]


class AuthMessages(Storage):
    """As an attribute a message is translated, and as an item it is not."""

    def __missing__(self, name: str) -> Any:
        words = name.removeprefix("label_").replace("_", " ").capitalize()
        return TEXTS.get(name, None if name.endswith("_log") else words)

    def get(self, name: str, default: Any = None) -> Any:
        text = self[name] if name in self or default is None else default
        return common.T(text) if text and isinstance(text, str) else text
