"""The settings and messages of the login pages."""

from copy import copy
from typing import Any

from py4web import URL, request

from ... import common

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


def request_store(owner: object) -> dict[str, Any]:
    """A dict that belongs to its owner and ends with the request."""
    stores: dict[object, dict[str, Any]] = request.environ.setdefault("auth.stores", {})
    return stores.setdefault(owner, {})


class RequestScoped:
    """Attributes for all requests if set at start-up, and for one alone if set during it."""

    _shared: dict[str, Any]

    def __init__(self, **values: Any) -> None:
        vars(self)["_shared"] = values

    def _values(self) -> dict[str, Any]:
        values = request_store(self) if common.session.is_valid() else self._shared
        if not values:
            for name, value in self._shared.items():
                values[name] = copy(value) if isinstance(value, (list, dict)) else value
        return values

    def __setattr__(self, name: str, value: Any) -> None:
        self._values()[name] = value

    def update(self, *args: Any, **values: Any) -> None:
        self._values().update(*args, **values)


class AuthSettings(RequestScoped):
    def __getattr__(self, name: str) -> Any:
        values, start = self._values(), self._shared
        if name in values:
            return values[name]
        if name.endswith(("_onvalidation", "_onaccept", "_onfail", "_disabled", "_pages")):
            return values.setdefault(name, [])
        controller, function = start["home"]
        if name in LANDING_PAGES:
            return URL(controller, function, LANDING_PAGES[name])
        if name.endswith("_next"):
            return values.get("url_index") or URL(controller, "index")
        return DEFAULTS.get(name)


class AuthMessages(RequestScoped):
    def __getattr__(self, name: str) -> Any:
        words = name.removeprefix("label_").replace("_", " ").capitalize()
        return self.get(name, TEXTS.get(name, words))

    def get(self, name: str, default: str) -> Any:
        text = self._values().get(name, default)
        return common.T(text) if text and isinstance(text, str) else text
