"""Copies what a directory says of a user into the app's own tables."""

from collections.abc import Iterable
from typing import Any

from .directory import Entry


def detail(entry: Entry, source: str) -> str | None:
    """`cn` is that attribute, `cn:1` its first word and `cn:2` the rest."""
    attribute, _, part = source.partition(":")
    value = next(iter(entry.values(attribute)), None)
    if value is None or not part:
        return value
    return dict(enumerate(value.split(" ", 1), 1)).get(int(part))


def local_user(db: Any, name: str) -> Any:
    """The row of the user who logs in under this name. It is added if there is none."""
    users = db.auth_user
    columns = [column for column in ("username", "email") if column in users.fields]
    user = next(filter(None, (users(users[column] == name) for column in columns)), None)
    return user or users(users.insert(first_name=name, **{columns[0]: name}))


def set_roles(db: Any, user: Any, roles: Iterable[str]) -> bool:
    """Makes these the user's only groups, and says whether that changed anything."""
    groups, members = db.auth_group, db.auth_membership
    own = members.user_id == user.id
    rows = db(own & (members.group_id == groups.id)).select(groups.id, groups.role)
    wanted = list(dict.fromkeys(roles))
    lost = [group.id for group in rows if group.role not in wanted]
    gained = [role for role in wanted if all(group.role != role for group in rows)]
    if lost:
        db(own & members.group_id.belongs(lost)).delete()
    for role in gained:
        known = groups(groups.role == role)
        group = known.id if known else groups.insert(role=role, description="Generated from LDAP")
        members.insert(user_id=user.id, group_id=group)
    return bool(lost or gained)
