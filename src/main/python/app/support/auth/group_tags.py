"""Memberships kept as py4web Tags. Groups and their permissions stay in their tables."""

from typing import Any

from pydal.tools.tags import Tags

from .core import Auth


class TaggedAuth(Auth):
    def define_tables(self, *args: Any, **options: Any) -> Auth:
        super().define_tables(*args, **options)
        self.tags = Tags(self.table_user(), "groups")
        return self

    def roles(self, user_id: Any = None) -> list[str]:
        """Compare these whole: `Tags.find` matches by prefix, and on SQLite ignores case."""
        user_id = user_id or self.user_id
        return list(self.tags.get(user_id)) if user_id else []

    def role_of(self, group_id: Any, role: Any = None) -> Any:
        if group_id and str(group_id).isdecimal():
            group = self.table_group()(group_id)
            return group.role if group else None
        return group_id or role

    def group_ids(self, user_id: Any = None) -> set[int]:
        table = self.table_group()
        return {row.id for row in self.db(table.role.belongs(self.roles(user_id))).select(table.id)}

    def has_membership(
        self, group_id: Any = None, user_id: Any = None, role: Any = None, cached: bool = False
    ) -> bool:
        return self.role_of(group_id, role) in self.roles(user_id)

    def enrol(self, group_id: int, user_id: Any) -> Any:
        self.tags.add(user_id, self.role_of(group_id))

    def expel(self, group_id: Any, role: Any, user_id: Any) -> Any:
        self.tags.remove(user_id, self.role_of(group_id, role) or [])

    def del_group(self, group_id: Any) -> None:
        self.db(self.tags.tag_table.tagpath == f"/{self.role_of(group_id)}/").delete()
        super().del_group(group_id)


def copy_memberships_to_tags(auth: Any) -> int:
    """Tags each user with the roles of their old memberships, and says how many those were."""
    members, groups = auth.table_membership(), auth.table_group()
    rows = auth.db((members.group_id == groups.id) & (members.user_id > 0)).select()
    for row in rows:
        auth.tags.add(row[members.user_id], row[groups.role])
    auth.db.commit()
    return len(rows)
