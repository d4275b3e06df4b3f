from py4web import HTTP, URL, action, redirect, request

from .. import settings
from ..common import T, auth, db, flash, page, session
from ..support.forms.core import Form
from ..support.forms.uploads import download_file
from ..support.web.rendering import View
from ..support.web.responses import json_response
from ..support.web.routing import checked_url_arg

from ..modules.pricing import price_tag


@action("default/index")
@action("default/index/<:path>")
@action.uses(session, db, T, auth, "default/index.html", page)
def index():
    """The catalog, a page at a time."""
    size = settings.CATALOG_PAGE_SIZE
    number = checked_url_arg(0, cast=int, default=0)
    start = number * size
    books = db(db.book).select(orderby=db.book.title, limitby=(start, start + size + 1))
    return dict(books=books[:size], number=number, has_more=len(books) > size)


@action("default/book/<book_id:int>")
@action.uses(session, db, T, auth, "default/book.html", page)
def book(book_id):
    book = db.book(book_id) or redirect(URL("default/index"))
    page.title = book.title
    price = price_tag(book.price, settings.APP_CURRENCY, member=auth.is_logged_in())
    return dict(book=book, price=price)


@action("default/reviews/<book_id:int>")
@action.uses(session, db, T, auth, View("default/reviews"), page)
def reviews(book_id):
    """A component of the book's page."""
    return dict(reviews=db(db.review.book == book_id).select(orderby=~db.review.id))


@action("default/review/<book_id:int>")
@action.uses(session, db, T, auth, "default/review.html", page, auth.user)
def review(book_id):
    book = db.book(book_id) or redirect(URL("default/index"))
    db.review.book.default = book.id
    form = Form(db.review)
    if form.accepted:
        flash.set(T("Thank you for your review"))
        redirect(URL("default/book", book.id))
    elif form.errors:
        flash.set(T("Please check the form"))
    return dict(book=book, form=form)


@action("default/search")
@action.uses(session, db, T, auth, "default/search.html", page)
def search():
    words = request.query.get("q") or ""
    books = db(db.book.title.contains(words)).select(orderby=db.book.title) if words else []
    return dict(words=words, books=books)


@action("default/availability/<book_id:int>")
@action.uses(session, db, T, auth, page)
def availability(book_id):
    """For the till, which asks before it sells."""
    book = db.book(book_id)
    if not book:
        raise HTTP(404)
    return json_response(dict(title=book.title, in_stock=book.stock > 0))


@action("default/user")
@action("default/user/<:path>")
@action.uses(session, db, T, auth, "default/user.html", page)
def user():
    return dict(form=auth())


@action("default/download")
@action("default/download/<:path>")
@action.uses(session, db, T, auth, page)
def download():
    return download_file(db)
