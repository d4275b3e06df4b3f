"""Connections to an LDAP server, through the package ldap3."""

import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

TIMEOUT = 20
SCOPES = {"base": "BASE", "onelevel": "LEVEL", "subtree": "SUBTREE"}


class Refused(Exception):
    """The directory does not vouch for the user. The text says why, for the log."""


class Entry(NamedTuple):
    dn: str
    attributes: Any

    def values(self, name: str) -> list[str]:
        return [value.decode(errors="replace") for value in self.attributes.get(name) or []]


def matching(attribute: str, value: str, condition: str = "objectClass=*") -> str:
    """A filter in which the value is only text."""
    from ldap3.utils.conv import escape_filter_chars

    condition = condition if condition.startswith("(") else f"({condition})"
    return f"(&({attribute}={escape_filter_chars(value)}){condition})"


def child_of(base: str, attribute: str, value: str) -> str:
    from ldap3.utils.dn import escape_rdn

    return f"{attribute}={escape_rdn(value)},{base}"


def server_of(options: Any) -> Any:
    import ldap3

    tls = ldap3.Tls(
        validate=ssl.CERT_NONE if options.self_signed_certificate else ssl.CERT_REQUIRED,
        ca_certs_file=options.cacert_file,
        ca_certs_path=options.cacert_path,
        local_certificate_file=options.cert_file,
        local_private_key_file=options.key_file,
    )
    return ldap3.Server(
        options.server,
        int(options.port or (636 if options.secure else 389)),
        use_ssl=bool(options.secure),
        tls=tls,
        get_info=ldap3.NONE,
        connect_timeout=TIMEOUT,
    )


@contextmanager
def connected(options: Any, account: tuple[str, str] | None) -> Iterator[Any]:
    """A connection that is bound as a name with its password, or else anonymously."""
    import ldap3
    from ldap3.core.exceptions import LDAPException

    if account and not all(account):
        raise Refused("a server would take an empty name or password for an anonymous visit")
    try:
        connection = ldap3.Connection(
            server_of(options),
            user=account and account[0],
            # As text it would be normalised, which can leave nothing of it.
            password=account and account[1].encode(),
            authentication=ldap3.SIMPLE if account else ldap3.ANONYMOUS,
            auto_referrals=False,
            check_names=False,
            read_only=True,
            receive_timeout=TIMEOUT,
        )
        try:
            connection.open(read_server_info=False)
            if options.tls and not options.secure and not connection.start_tls(False):
                raise Refused("the server does not start TLS")
            if not connection.bind(read_server_info=False):
                raise Refused(connection.result["description"])
            yield connection
        finally:
            connection.strategy.close()
    except (LDAPException, OSError) as error:
        raise Refused(str(error)) from error


def search(connection: Any, base: str, query: str, scope: str, names: list[str]) -> list[Entry]:
    connection.search(base, query, SCOPES[scope], attributes=names)
    # A part of the answer must not pass for the whole: a user would lose groups by it.
    if connection.result["description"] not in ("success", "noSuchObject"):
        raise Refused(connection.result["description"])
    found = [one for one in connection.response or [] if one["type"] == "searchResEntry"]
    return [Entry(one["dn"], one["raw_attributes"]) for one in found]
