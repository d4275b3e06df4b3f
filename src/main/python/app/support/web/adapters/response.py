"""`response` with web2py's members."""

from typing import Any, ClassVar

from py4web import request, response

from .... import common
from ...forms.uploads import download_file
from ...html.head import file_tags, meta_tags
from ..rendering import current_view, postprocessors, render_view, write_text, written_text
from ..responses import json_response, response_cookies, stream_file
from ..sessions import session_cookie_name, session_id
from .members import Members


def replace_all(target: Any, values: Any) -> None:
    values = values.copy()
    target.clear()
    getattr(target, "extend" if isinstance(target, list) else "update")(values)


class ResponseAdapter(Members):
    _native = response
    _readers: ClassVar[dict[str, Any]] = {
        "status": lambda: response.status_code,
        "headers": lambda: response.headers,
        "cookies": response_cookies,
        "body": written_text,
        "view": current_view,
        "flash": lambda: common.flash.message,
        "postprocessing": postprocessors,
        "session_id": lambda: session_id(common.session),
        "session_id_name": lambda: session_cookie_name(common.session),
        "delimiters": lambda: ("{{", "}}"),
        "_view_environment": lambda: common.page.namespace(),
    }
    _writers: ClassVar[dict[str, Any]] = {
        "status": lambda status: setattr(response, "status", status),
        "headers": lambda headers: replace_all(response.headers, headers),
        "cookies": lambda cookies: replace_all(response_cookies(), cookies),
        "body": lambda body: request.environ.update({"app.written": body}),
        "flash": lambda message: setattr(common.flash, "message", message),
        "postprocessing": lambda steps: replace_all(postprocessors(), steps),
    }

    def _slot(self, name: str) -> str:
        is_pages_own = hasattr(type(common.page), name) or name in vars(common.page)
        return f"response_{name}" if is_pages_own else name

    def _own_names(self) -> list[str]:
        names = super()._own_names()
        return [name for name in names if not name.startswith(("request_", "current_"))]

    write = staticmethod(write_text)
    render = staticmethod(render_view)
    json = staticmethod(json_response)
    stream = staticmethod(stream_file)

    def download(
        self,
        request: Any,
        db: Any,
        chunk_size: int = 0,
        attachment: bool = True,
        download_filename: str | None = None,
    ) -> Any:
        return download_file(db, attachment, download_filename)

    def include_files(self, extensions: Any = None) -> None:
        write_text(file_tags(self.files, extensions) if extensions else file_tags(self.files))

    def include_meta(self) -> None:
        write_text(meta_tags(self.meta))

    def toolbar(self) -> str:
        return ""


response_adapter = ResponseAdapter()
