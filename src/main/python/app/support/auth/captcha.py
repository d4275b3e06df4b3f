"""Google's reCAPTCHA, as an element that a form asks before it accepts anything."""

import json
import logging
from typing import Any
from urllib.parse import urlencode
from urllib.request import urlopen

import py4web

from ..html.helpers import DIV, IFRAME, SCRIPT, TAG, TEXTAREA
from ..storage import Storage


class Recaptcha2(DIV):
    API_URI = "https://www.google.com/recaptcha/api.js"
    FALLBACK = "https://www.google.com/recaptcha/api/fallback"
    VERIFY_SERVER = "https://www.google.com/recaptcha/api/siteverify"

    def __init__(
        self,
        request: Any = None,
        public_key: str = "",
        private_key: str = "",
        error_message: Any = "invalid",
        label: Any = "Verify:",
        options: dict[str, Any] | None = None,
        comment: Any = "",
    ) -> None:
        """`options` become the widget's data attributes, but for `hl`, which is its language."""
        super().__init__()
        self.public_key, self.private_key = public_key, private_key
        self.error_message, self.label, self.comment = error_message, label, comment
        self.options, self.errors = options or {}, Storage()

    def _validate(self) -> bool:
        is_solved = self.is_confirmed(py4web.request.params.pop("g-recaptcha-response", None))
        if not is_solved:
            self.errors["captcha"] = self.error_message
        return is_solved

    def is_confirmed(self, answer: Any) -> bool:
        if not answer or not isinstance(answer, str):
            return False
        asked = {"secret": self.private_key, "response": answer}
        body = urlencode(asked | {"remoteip": py4web.request.remote_addr}).encode()
        try:
            with urlopen(self.VERIFY_SERVER, body, timeout=20) as verdict:
                return json.load(verdict).get("success") is True
        except (OSError, ValueError):
            logging.getLogger(__name__).exception("A captcha could not be checked")
            return False

    def xml(self) -> str:
        data = {f"_data-{name}": value for name, value in self.options.items()}
        language = data.pop("_data-hl", None)
        source = self.API_URI + (f"?{urlencode({'hl': language})}" if language else "")
        widget = DIV(**data | {"_class": "g-recaptcha", "_data-sitekey": self.public_key})
        error = DIV(self.errors["captcha"], _class="error") if self.errors.get("captcha") else ""
        script = SCRIPT(_src=source, _async="", _defer="")
        return str(DIV(script, widget, self.without_scripts(), error).xml())

    def without_scripts(self) -> Any:
        """Google's frame gives a code, which the visitor copies into the box."""
        frame = IFRAME(_src=f"{self.FALLBACK}?{urlencode({'k': self.public_key})}", _height=422)
        return TAG.noscript(frame, TEXTAREA(_name="g-recaptcha-response"))
