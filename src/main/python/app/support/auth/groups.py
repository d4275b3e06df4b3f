"""Groups and permissions, which live in their own tables."""

from typing import Any

from pydal.objects import Query, Set

from .logins import is_login


class Groups:
    """The part of Auth that answers who may do what."""

    db: Any
    settings: Any
    messages: Any
    session: Any
    user_id: Any
    log_event: Any
    known_groups: dict[Any, str] | None = None

    @property
    def user_groups(self) -> dict[Any, str]:
        """The user's roles by group id, which are read once for each request."""
        if self.known_groups is None:
            self.update_groups()
        return {} if self.known_groups is None else self.known_groups

    @user_groups.setter
    def user_groups(self, roles: dict[Any, str]) -> None:
        if self.session.is_valid():
            self.known_groups = roles

    def update_groups(self) -> None:
        if self.user_id:
            self.known_groups = roles = self.roles_by_id()
            login = self.session.get("auth")
            if is_login(login) and login.user.get("id") == self.user_id:
                login.user_groups = roles

    def log_change(self, change: str, **values: Any) -> None:
        self.log_event(self.messages[f"{change}_log"], values)
        if change.endswith("membership") or change == "del_group":
            self.update_groups()

    def table_group(self) -> Any:
        return self.db[self.settings.table_group_name]

    def table_membership(self) -> Any:
        return self.db[self.settings.table_membership_name]

    def table_permission(self) -> Any:
        return self.db[self.settings.table_permission_name]

    def id_group(self, role: Any) -> int | None:
        group = self.db(self.table_group().role == role).select().first()
        return group.id if group else None

    def find_group(self, group: Any, role: Any) -> int | None:
        """The first argument is an id or a role, the second always a role."""
        return int(group) if group and str(group).isdecimal() else self.id_group(group or role)

    def group_ids(self, user_id: Any = None) -> set[int]:
        table, user_id = self.table_membership(), user_id or self.user_id
        rows = self.db(table.user_id == user_id).select(table.group_id) if user_id else []
        return {row.group_id for row in rows if row.group_id}

    def roles_by_id(self) -> dict[int, str]:
        table = self.table_group()
        rows = self.db(table.id.belongs(self.group_ids())).select(orderby=table.id)
        return {row.id: row.role for row in rows}

    def user_group_role(self, user_id: Any = None) -> str | None:
        user = self.db[self.settings.table_user_name](user_id or self.user_id)
        pattern = self.settings.create_user_groups
        return pattern % user if pattern and user else None

    def user_group(self, user_id: Any = None) -> int | None:
        return self.id_group(self.user_group_role(user_id))

    def has_membership(
        self, group_id: Any = None, user_id: Any = None, role: Any = None, cached: bool = False
    ) -> bool:
        group_id = self.find_group(group_id, role)
        check = group_id in self.group_ids(user_id)
        asked = {"user_id": user_id or self.user_id, "group_id": group_id, "check": check}
        self.log_event(self.messages["has_membership_log"], asked)
        return check

    def add_group(self, role: str, description: str = "") -> Any:
        group_id = self.table_group().insert(role=role, description=description)
        self.log_change("add_group", group_id=group_id, role=role)
        return group_id

    def del_group(self, group_id: Any) -> None:
        self.db(self.table_membership().group_id == group_id).delete()
        self.db(self.table_permission().group_id == group_id).delete()
        self.db(self.table_group().id == group_id).delete()
        self.log_change("del_group", group_id=group_id)

    def add_membership(self, group_id: Any = None, user_id: Any = None, role: Any = None) -> Any:
        group_id, user_id = self.find_group(group_id, role), user_id or self.user_id
        if not group_id or not user_id:
            raise ValueError("A membership needs an existing group and a user")
        membership = self.enrol(group_id, user_id)
        self.log_change("add_membership", user_id=user_id, group_id=group_id)
        return membership

    def enrol(self, group_id: int, user_id: Any) -> Any:
        return ensure_row(self.table_membership(), group_id=group_id, user_id=user_id)

    def del_membership(self, group_id: Any = None, user_id: Any = None, role: Any = None) -> Any:
        user_id = user_id or self.user_id
        removed = self.expel(group_id, role, user_id)
        self.log_change("del_membership", user_id=user_id, group_id=self.find_group(group_id, role))
        return removed

    def expel(self, group_id: Any, role: Any, user_id: Any) -> Any:
        table = self.table_membership()
        of_user = self.db(table.user_id == user_id)
        return of_user(table.group_id == self.find_group(group_id, role)).delete()

    def grants(self, name: str, table_name: Any, group_ids: set[Any]) -> Any:
        table = self.table_permission()
        named = (table.name == name) & (table.table_name == str(table_name))
        return self.db(named & table.group_id.belongs(group_ids - {None}))

    def has_permission(
        self,
        name: str = "any",
        table_name: Any = "",
        record_id: Any = 0,
        user_id: Any = None,
        group_id: Any = None,
    ) -> bool:
        if not group_id:
            groups = self.group_ids(user_id) | {self.settings.everybody_group_id}
        elif user_id:
            groups = self.group_ids(user_id) if int(group_id) in self.group_ids(user_id) else set()
        else:
            groups = {group_id}
        column = self.table_permission().record_id
        # Record 0 stands for the whole table.
        covers = (column == record_id) | (column == 0) if record_id else column == record_id
        if user_id := user_id or self.user_id:
            asked = {"user_id": user_id, "name": name, "table_name": table_name}
            self.log_event(self.messages["has_permission_log"], {**asked, "record_id": record_id})
        return not self.grants(name, table_name, groups)(covers).isempty()

    def add_permission(
        self, group_id: Any, name: str = "any", table_name: Any = "", record_id: Any = 0
    ) -> Any:
        """Group 0 is the user's own."""
        group_id = self.user_group() if group_id == 0 else group_id
        target = {"table_name": str(table_name), "record_id": int(record_id)}
        target.update(group_id=group_id, name=name)
        permission_id = ensure_row(self.table_permission(), **target)
        self.log_change("add_permission", permission_id=permission_id, **target)
        return permission_id

    def del_permission(
        self, group_id: Any, name: str = "any", table_name: Any = "", record_id: Any = 0
    ) -> Any:
        target = {"name": name, "table_name": table_name, "record_id": record_id}
        self.log_change("del_permission", group_id=group_id, **target)
        granted = self.grants(name, table_name, {group_id})
        return granted(self.table_permission().record_id == int(record_id)).delete()

    def accessible_query(self, name: str, table: Any, user_id: Any = None) -> Any:
        """The rows of a table, or of a query, for which the user has a permission."""
        if isinstance(table, (Set, Query)):
            query = table.query if isinstance(table, Set) else table
            for table_name in self.db._adapter.tables(query):
                query &= self.accessible_query(name, table_name, user_id)
            return query
        table = self.db[table] if isinstance(table, str) else table
        if self.has_permission(name, table, 0, user_id):
            return table._id > 0
        groups = self.group_ids(user_id) | {self.settings.everybody_group_id}
        granted = self.grants(name, table, groups)
        return table._id.belongs(granted._select(self.table_permission().record_id))


def ensure_row(table: Any, **values: Any) -> Any:
    """The id of the row with these values, which is added, or revived if versioning hid it."""
    rows = table._db(table, ignore_common_filters=True)
    for name, value in values.items():
        rows = rows(table[name] == value, ignore_common_filters=True)
    row = rows.select().first()
    if row and row.get("is_active") is False:
        rows.update(is_active=True)
    return row.id if row else table.insert(**values)
