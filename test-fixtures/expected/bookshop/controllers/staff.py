from py4web import URL, action, redirect

from ..common import T, auth, db, flash, page, session
from ..support.forms.core import Form
from ..support.grids.core import Grid


@action("staff/books")
@action("staff/books/<:path>")
@action.uses(session, db, T, auth, "staff/books.html", page, auth.requires_membership("staff"))
def books():
    grid = Grid(
        db.book,
        columns=[db.book.title, db.book.author, db.book.price, db.book.stock],
        orderby=db.book.title,
        create=False,
        csv=False,
    )
    return dict(grid=grid)


@action("staff/add_book")
@action.uses(session, db, T, auth, "staff/add_book.html", page, auth.requires_membership("staff"))
def add_book():
    form = Form(db.book, submit_value=T("Put it on the shelf"))
    if form.accepted:
        flash.set(T("The book is on the shelf"))
        redirect(URL("default", "book", form.vars.id))
    return dict(form=form)
