"""A login method that asks an LDAP server or an Active Directory."""

import logging
from dataclasses import dataclass
from typing import Any

from ..auth.credentials import as_list
from ..web.urls import as_text
from .directory import SCOPES, Entry, Refused, child_of, connected, matching, search
from .ldap_accounts import detail, local_user, set_roles
from .passwords import is_plain

logger = logging.getLogger(__name__)
MODES = ("ad", "cn", "company", "custom", "domino", "uid", "uid_r")


@dataclass(eq=False, repr=False)
class LdapLogin:
    server: str = "ldap"
    port: Any = None
    base_dn: Any = "ou=users,dc=domain,dc=com"
    mode: str = "uid"
    secure: bool = False
    self_signed_certificate: Any = None
    cert_path: str | None = None  # without effect, as it always was
    cert_file: str | None = None
    cacert_path: str | None = None
    cacert_file: str | None = None
    key_file: str | None = None
    bind_dn: str | None = None
    bind_pw: str | None = None
    filterstr: str = "objectClass=*"
    username_attrib: str = "uid"
    custom_scope: str = "subtree"
    allowed_groups: Any = None
    manage_user: bool = False
    user_firstname_attrib: str = "cn:1"
    user_lastname_attrib: str = "cn:2"
    user_mail_attrib: str = "mail"
    manage_groups: bool = False
    manage_groups_callback: Any = ()
    db: Any = None
    group_dn: str | None = None
    group_name_attrib: str = "cn"
    group_member_attrib: str = "memberUid"
    group_filterstr: str = "objectClass=*"
    group_mapping: Any = None
    tls: bool = False
    logging_level: Any = "error"

    def __post_init__(self) -> None:
        level = self.logging_level
        level = level if isinstance(level, int) else logging.getLevelName(str(level).upper())
        if isinstance(level, int):
            logger.setLevel(level)

    def __call__(self, username: str, password: str) -> bool:
        if fault := self.fault():
            logger.error("Nobody can log in through LDAP: %s", fault)
            return False
        if not is_plain(username, password):
            return False
        try:
            entry = self.identify(username, password)
            needs_groups = self.allowed_groups or self.manage_groups
            groups = self.groups_of(entry, username, password) if needs_groups else []
            if self.allowed_groups and not any(
                as_text(group) in groups for group in as_list(self.allowed_groups)
            ):
                raise Refused("in none of the allowed groups")
        except Refused as cause:
            logger.warning("LDAP refuses %r: %s", username, cause)
            return False
        if self.manage_user or self.manage_groups:
            is_short = self.mode in ("ad", "domino")
            self.copy_account(username.partition("@")[0] if is_short else username, entry, groups)
        return True

    def fault(self) -> str | None:
        if self.mode not in MODES:
            return f"there is no mode {self.mode!r}"
        if self.mode == "custom" and self.custom_scope not in SCOPES:
            return f"there is no custom_scope {self.custom_scope!r}"
        if (self.manage_user or self.manage_groups) and self.db is None:
            return "manage_user and manage_groups need db"
        if self.manage_groups and "auth_user_tag_groups" in self.db.tables:
            return "manage_groups cannot change memberships that are Tags"
        return None

    def identify(self, name: str, password: str) -> Entry:
        """The user's entry, if the password is right."""
        if self.mode == "domino":
            name = name.partition("@")[0]
            with connected(self, (name, password)):
                return Entry(name, {self.user_firstname_attrib.partition(":")[0]: [name.encode()]})
        if self.mode == "ad":
            query = matching("sAMAccountName", name.partition("@")[0], self.filterstr)
            with connected(self, self.reader(name, password)) as connection:
                entry = self.first(connection, self.base_dn, query, "subtree")
            with connected(self, (self.principal(name), password)):
                return entry
        if self.mode in ("uid", "cn"):
            return self.identify_by_dn(name, password)
        attribute = {"company": "mail", "uid_r": "uid"}.get(self.mode, self.username_attrib)
        return self.identify_by_search(matching(attribute, name, self.filterstr), password)

    def identify_by_dn(self, name: str, password: str) -> Entry:
        dn = child_of(self.base_dn, self.mode, name)
        if account := self.reader(name, password):
            with connected(self, account) as connection:
                if self.mode == "uid":
                    dn = self.first(connection, self.base_dn, matching("uid", name), "subtree").dn
        with connected(self, (dn, password)) as connection:
            if self.manage_user:
                return self.first(connection, dn, "(objectClass=*)", "base")
        return Entry(dn, {})

    def identify_by_search(self, query: str, password: str) -> Entry:
        """These modes search anonymously, even where there is a bind_dn."""
        scope = self.custom_scope if self.mode == "custom" else "subtree"
        causes = []
        for base in as_list(self.base_dn) or [""]:
            try:
                with connected(self, None) as connection:
                    entry = self.first(connection, base, query, scope)
                with connected(self, (entry.dn, password)):
                    return entry
            except Refused as cause:
                causes.append(str(cause))
        raise Refused("; ".join(causes))

    def first(self, connection: Any, base: str, query: str, scope: str) -> Entry:
        details = (self.user_firstname_attrib, self.user_lastname_attrib, self.user_mail_attrib)
        names = [source.partition(":")[0] for source in details] if self.manage_user else []
        for entry in search(connection, base, query, scope, names):
            return entry
        raise Refused(f"not found in {base}")

    def principal(self, name: str) -> str:
        """Active Directory knows ann of dc=example,dc=com as ann@example.com."""
        parts = (part.strip().partition("=") for part in self.base_dn.split(","))
        domain = ".".join(value for key, _, value in parts if key.lower() == "dc")
        return name if "@" in name else f"{name}@{domain}"

    def reader(self, name: str, password: str) -> tuple[str, str] | None:
        """The account with which to search, if any."""
        if self.bind_dn and self.bind_pw:
            return self.bind_dn, self.bind_pw
        return (self.principal(name), password) if self.mode == "ad" else None

    def groups_of(self, entry: Entry, name: str, password: str) -> list[str]:
        member = entry.dn if self.mode == "ad" else name
        query = matching(self.group_member_attrib, member, self.group_filterstr)
        with connected(self, self.reader(name, password)) as connection:
            return [
                group
                for base in as_list(self.group_dn or self.base_dn)
                for found in search(connection, base, query, "subtree", [self.group_name_attrib])
                for group in found.values(self.group_name_attrib)
            ]

    def copy_account(self, name: str, entry: Entry, groups: list[str]) -> None:
        user = local_user(self.db, name)
        if self.manage_user:
            address = {} if "@" in name else {"email": detail(entry, self.user_mail_attrib)}
            user.update_record(
                first_name=detail(entry, self.user_firstname_attrib),
                last_name=detail(entry, self.user_lastname_attrib),
                **address,
            )
        if self.group_mapping:
            groups = [self.group_mapping[group] for group in groups if group in self.group_mapping]
        if self.manage_groups and set_roles(self.db, user, groups):
            for callback in self.manage_groups_callback:
                callback()
