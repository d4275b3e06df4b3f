"""The settings and messages of the login pages."""

from typing import Any

from py4web import request

from ... import common
from ..storage import Storage
from ..web.responses import redirect_to
from ..web.urls import link

TABLES = ("user", "group", "membership", "permission", "event", "cas", "token")
CAS_ACTIONS = ("login", "validate", "serviceValidate", "proxyValidate", "logout")
DEFAULTS = {
    **{f"table_{name}_name": f"auth_{name}" for name in TABLES},
    **dict.fromkeys(
        [
            "allow_basic_login",
            "allow_basic_login_only",
            "allow_delete_accounts",
            "email_case_sensitive",
            "keep_session_onlogout",
            "login_after_registration",
            "registration_requires_approval",
            "registration_requires_verification",
            "reset_password_requires_verification",
            "use_username",
        ],
        False,
    ),
    **dict.fromkeys(
        [
            "cas_create_user",
            "client_side",
            "keep_session_onlogin",
            "logging_enabled",
            "login_after_password_change",
            "login_email_validate",
            "register_verify_password",
            "remember_me_form",
            "renew_session_onlogin",
            "renew_session_onlogout",
            "username_case_sensitive",
        ],
        True,
    ),
    "auth_two_factor_tries_left": 3,
    "create_user_groups": "user_%(id)s",
    "expiration": 3600,
    "long_expiration": 30 * 24 * 3600,
    "on_failed_authentication": redirect_to,
    "ondelete": "CASCADE",
    "password_field": "password",
    "password_min_length": 4,
}
LISTS = ("_onvalidation", "_onaccept", "_onfail", "_disabled", "_pages", "_methods", "_domains")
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
    "ajax_failed_authentication": "Not authorized",
    "delete_label": "Check to delete",
    "email_taken": "This email already has an account",
    "group_description": "The own group of user %(id)s",
    "invalid_two_factor_code": "Wrong code. Tries left: {0}",
    "is_empty": "Cannot be empty",
    "label_client_ip": "Client IP",
    "label_email": "E-mail",
    "label_group_id": "Group ID",
    "label_record_id": "Record ID",
    "label_registration_id": "Registration identifier",
    "label_remember_me": "Remember me (for 30 days)",
    "label_reset_password_key": "Reset Password key",
    "label_table_name": "Object or table name",
    "label_time_stamp": "Timestamp",
    "label_two_factor": "Authentication code",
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
    "reset_password_subject": "Password reset",
    "retrieve_two_factor_code": "Your login code is {0}",
    "retrieve_two_factor_code_subject": "Login code",
    "retrieve_username": "You log in as %(username)s",
    "retrieve_username_subject": "Your username",
    "submit_button": "Submit",
    "two_factor_comment": "Enter the code that was sent to you.",
    "unable_send_email": "Unable to send email",
    "username_taken": "Username already taken",
    "verify_email": "Confirm your address at %(link)s",
    "verify_email_subject": "Email verification",
    "verify_password": "Verify Password",
    "add_group_log": "Group %(group_id)s created",
    "change_password_log": "User %(id)s Password changed",
    "del_group_log": "Group %(group_id)s deleted",
    "impersonate_log": "User %(id)s is impersonating %(other_id)s",
    "login_log": "User %(id)s Logged-in",
    "logout_log": "User %(id)s Logged-out",
    "profile_log": "User %(id)s Profile updated",
    "register_log": "User %(id)s Registered",
    "reset_password_log": "User %(id)s Password reset",
    "retrieve_password_log": "User %(id)s Password retrieved",
    "retrieve_username_log": "User %(id)s Username retrieved",
    "verify_email_log": "User %(id)s Email verified",
}


class AuthSettings(Storage):
    """One that was never set may have a default that only a request can give."""

    def __missing__(self, name: str) -> Any:
        controller, function = self["home"]
        if name.endswith(LISTS):
            return self.setdefault(name, [])
        if name in LANDING_PAGES:
            extension = self["propagate_extension"] if LANDING_PAGES[name] == "login" else None
            return link(controller, function, args=LANDING_PAGES[name], extension=extension)
        if name.endswith("_next"):
            return self["url_index"] or link(controller, "index")
        if name == "download_url":
            return link(controller, "download")
        if name.startswith("table_") and f"{name}_name" in self:
            db, table = self["auth"].db, self[f"{name}_name"]
            return db[table] if table in db.tables else None
        return request.urlparts.netloc if name == "host" else None

    def get(self, key: str, default: Any = None) -> Any:
        return default if (value := self[key]) is None else value


class AuthMessages(Storage):
    """A text is translated when it is read as an attribute, and not as an item."""

    def __missing__(self, name: str) -> Any:
        words = name.removeprefix("label_").replace("_", " ").capitalize()
        return None if name.endswith("_log") or name.startswith("_") else words

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        text = common.T if name == "T" else self[name]
        return common.T(text) if text and isinstance(text, str) else text
