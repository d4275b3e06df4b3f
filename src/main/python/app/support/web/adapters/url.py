"""`URL` with web2py's parameters, whose first three change their meaning with their number."""

from typing import Any

from .... import settings
from ..signing import sign_url, verify_url
from ..urls import absolute, link, short


class UrlAdapter:
    shared_by_requests = True

    def __call__(
        self,
        a: Any = None,
        c: Any = None,
        f: Any = None,
        r: Any = None,
        args: Any = None,
        vars: Any = None,
        anchor: Any = "",
        extension: Any = None,
        env: Any = None,
        hmac_key: Any = None,
        hash_vars: Any = True,
        salt: Any = None,
        user_signature: Any = None,
        scheme: Any = None,
        host: Any = None,
        port: Any = None,
        encode_embedded_slash: bool = False,
        url_encode: bool = True,
        language: Any = None,
        hash_extension: bool = True,
    ) -> str:
        if r is None and a and not f:
            a, c, f = (None, a, c) if c else (None, None, a)
        url = link(
            c or getattr(r, "controller", None),
            f or getattr(r, "function", None),
            args=args,
            vars=vars,
            anchor=anchor,
            extension=extension,
            app=None if a == settings.APP_NAME else a,
            url_encode=url_encode,
            encode_embedded_slash=encode_embedded_slash,
        )
        signed = sign_url(url, user_signature, hmac_key, salt, hash_vars, hash_extension)
        return absolute(short(signed), scheme, host, port)

    def verify(self, request: Any, *options: Any, **more: Any) -> bool:
        return verify_url(*options, **more)


url_adapter = UrlAdapter()
