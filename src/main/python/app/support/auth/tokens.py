"""Logins for programs: tokens that are kept in a table, and JSON web tokens."""

import json
import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import wraps
from typing import Any

import jwt
from py4web import HTTP, request, response

from ..storage import Storage
from ..web.responses import to_json
from .credentials import keep_logged_in, lock_on

Function = Callable[..., Any]
Claims = dict[str, Any]


def log_in_by_token(auth: Any) -> None:
    token = request.headers.get("Web2py-User-Token") or request.params.get("_token")
    if not (auth.settings.enable_tokens and token and isinstance(token, str)):
        return
    row = auth.table_token()(token=token)
    is_live = row and (not row.expires_on or row.expires_on > datetime.now())
    user = is_live and auth.table_user()(row.user_id)
    if user and not lock_on(auth, user):
        keep_logged_in(auth, user)


@dataclass(eq=False)
class AuthJWT:
    """Issues and accepts tokens with the claims and keys of those that are already handed out."""

    auth: Any
    secret_key: str
    algorithm: str = "HS256"
    verify_expiration: bool = True
    leeway: int = 30
    expiration: int = 300
    allow_refresh: bool = True
    refresh_expiration_delta: int = 3600
    header_prefix: str = "Bearer"
    jwt_add_header: Any = None
    user_param: str = "username"
    pass_param: str = "password"
    realm: str = "Login required"
    salt: Any = None
    additional_payload: Any = None
    before_authorization: Any = None
    max_header_length: int = 4096

    def __post_init__(self) -> None:
        if self.algorithm not in ("HS256", "HS384", "HS512"):
            raise NotImplementedError(f"Tokens cannot be signed with {self.algorithm}")

    def key_for(self, payload: Claims) -> bytes:
        salt = self.salt(payload) if callable(self.salt) else self.salt
        return (f"{self.secret_key}${salt}" if self.salt else self.secret_key).encode()

    def generate_token(self, payload: Claims) -> str:
        claims, key = to_json(payload).encode(), self.key_for(payload)
        return jwt.api_jws.encode(claims, key, self.algorithm, self.jwt_add_header)

    def load_token(self, token: str, verify_expiration: bool | None = None) -> Claims:
        try:
            claims: Claims = jwt.decode(token, options={"verify_signature": False})
            jwt.api_jws.decode(token, self.key_for(claims), [self.algorithm])
        except jwt.InvalidTokenError:
            raise HTTP(400, "Invalid token") from None
        expires = self.verify_expiration if verify_expiration is None else verify_expiration
        if expires and claims.get("exp", 0) + self.leeway < token_time():
            raise HTTP(400, "Expired token")
        if callable(self.before_authorization):
            self.before_authorization(claims)
        return claims

    def serialize_auth_session(self, session_auth: Any) -> Claims:
        claims = {name: session_auth[name] for name in ("hmac_key", "user_groups")}
        now, user = token_time(), json.loads(to_json(dict(session_auth["user"])))
        return claims | {"user": user, "iat": now, "exp": now + self.expiration}

    def refresh_token(self, orig_payload: Claims) -> Claims:
        now, first = token_time(), orig_payload.get("orig_iat") or orig_payload["iat"]
        is_late = self.verify_expiration and orig_payload["exp"] + self.leeway < now
        if is_late or first + self.refresh_expiration_delta < now:
            raise HTTP(400, "The token is too old to be refreshed")
        orig_payload.update(orig_iat=first, iat=now, exp=now + self.expiration)
        orig_payload["hmac_key"] = secrets.token_hex(16)
        self.alter_payload(orig_payload)
        return orig_payload

    def alter_payload(self, payload: Claims) -> Any:
        if callable(self.additional_payload):
            return self.additional_payload(payload)
        payload.update(self.additional_payload or {})
        return payload

    def jwt_token_manager(self, token_param: str = "_token") -> str:
        """A token for a name and a password, for the login, or in place of an older one."""
        self.auth.session.forget(unlock=True)
        try:
            token = self.get_jwt_token_from_request(token_param)
        except HTTP:
            token = ""
        if token and not self.allow_refresh:
            raise HTTP(403, "Tokens are not refreshed")
        claims = self.refresh_token(self.load_token(token)) if token else self.first_claims()
        response.headers["Content-Type"] = "application/json"
        return to_json({"token": self.generate_token(claims)})

    def first_claims(self) -> Claims:
        auth, given = self.auth, request.params
        if self.user_param in given and self.pass_param in given:
            user = auth.login_bare(given[self.user_param], given[self.pass_param])
        else:
            user = auth.current_user
        if not user:
            raise HTTP(401, "Not Authorized", {"WWW-Authenticate": f'JWT realm="{self.realm}"'})
        auth.login_user(user)
        claims = self.serialize_auth_session(auth.session["auth"])
        self.alter_payload(claims)
        return claims

    def inject_token(self, tokend: Claims) -> None:
        self.auth.user = Storage(tokend["user"])
        self.auth.user_groups = tokend["user_groups"]
        self.auth.hmac_key = tokend["hmac_key"]

    def get_jwt_token_from_request(self, token_param: str = "_token") -> str:
        words = request.headers.get("Authorization", "").split()
        if words and (len(words) != 2 or words[0].lower() != self.header_prefix.lower()):
            raise HTTP(400, "Invalid Authorization header")
        token = words[1] if words else request.params.get(token_param)
        if not isinstance(token, str):
            raise HTTP(400, "No token was sent")
        return token

    def allows_jwt(
        self,
        otherwise: Any = None,
        required: bool = True,
        verify_expiration: bool = True,
        token_param: str = "_token",
    ) -> Function:
        """Takes the token's user for this request. A guard below it then checks that user."""

        def accept_token() -> None:
            try:
                token = self.get_jwt_token_from_request(token_param)
            except HTTP:
                if required:
                    raise
                return
            if len(token) >= self.max_header_length:
                raise HTTP(400, "The token is too long")
            if token:
                self.inject_token(self.load_token(token, verify_expiration))

        def decorate(function: Function) -> Function:
            @wraps(function)
            def with_token(*args: Any, **kwargs: Any) -> Any:
                accept_token()
                return function(*args, **kwargs)

            return with_token

        return decorate


def token_time() -> float:
    """UTC read as local time, which is the clock of the tokens that web2py issued."""
    return time.mktime((*time.gmtime()[:8], -1))
