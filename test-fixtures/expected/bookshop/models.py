from py4web import Field
from pydal.validators import (
    IS_DECIMAL_IN_RANGE,
    IS_INT_IN_RANGE,
    IS_NOT_EMPTY,
    IS_NOT_IN_DB,
)

from .common import auth, db
from .support.data.loose_dates import accept_loose_dates
from .support.forms.validators import IS_IN_SET
from .support.web.requests import request_now

auth.settings.extra_fields["auth_user"] = [Field("city", length=60, comment="For deliveries")]
auth.define_tables(username=False, signature=False)
auth.settings.create_user_groups = None
auth.settings.registration_requires_verification = False
auth.settings.registration_requires_approval = False

db.define_table(
    "author",
    Field("name", length=80, requires=[IS_NOT_EMPTY(), IS_NOT_IN_DB(db, "author.name")]),
    format="%(name)s",
)

db.define_table(
    "book",
    Field("title", length=120, requires=IS_NOT_EMPTY(error_message="A book needs a title")),
    Field("author", "reference author"),
    Field("price", "decimal(6,2)", requires=IS_DECIMAL_IN_RANGE(0, 1000)),
    Field("stock", "integer", default=0, requires=IS_INT_IN_RANGE(0, 10000)),
    Field("summary", "text"),
    Field("cover", "upload", autodelete=True),
    format="%(title)s",
)

db.define_table(
    "review",
    Field("book", "reference book", readable=False, writable=False),
    Field("stars", "integer", default=5, requires=IS_IN_SET([1, 2, 3, 4, 5], zero=None)),
    Field("body", "text", label="Your review", requires=IS_NOT_EMPTY(error_message="Say why")),
    Field("reader", "reference auth_user", default=lambda: auth.user_id, readable=False, writable=False),
    Field("written_on", "datetime", default=lambda: request_now(), readable=False, writable=False),
)

# A new shop opens with a few books on the shelf.
if db(db.author).isempty():
    austen = db.author.insert(name="Jane Austen")
    verne = db.author.insert(name="Jules Verne")
    db.book.insert(title="Emma", author=austen, price=7.5, stock=4, summary="A matchmaker errs.")
    db.book.insert(title="Persuasion", author=austen, price=6, stock=0, summary="A second chance.")
    db.book.insert(title="Off on a Comet", author=verne, price=9, stock=2, summary="A long detour.")
    auth.add_group("staff", "Looks after the stock")


def hire_first_user(form):
    """Whoever sets up the shop registers first, and runs it."""
    if db(db.auth_user).count() == 1:
        auth.add_membership(auth.id_group("staff"), form.vars.id)


auth.settings.register_onaccept.append(hire_first_user)

accept_loose_dates(db)
db.commit()
