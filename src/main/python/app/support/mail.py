"""Sending mail."""

import logging
import mimetypes
import smtplib
from contextlib import closing, suppress
from email.charset import QP, Charset
from email.encoders import encode_base64
from email.header import Header
from email.mime.base import MIMEBase
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText
from email.utils import formataddr, formatdate, make_msgid, parseaddr
from pathlib import Path
from types import FunctionType
from typing import Any

from py4web.utils import mailer

from .storage import Storage

LATER_ARGUMENTS = ["attachments", "cc", "bcc", "reply_to", "sender", "raw", "headers"]
UTF8 = Charset("utf-8")
UTF8.header_encoding = UTF8.body_encoding = QP
log = logging.getLogger(__name__)


def attachment(
    payload: Any,
    filename: str | None = None,
    content_id: str | None = None,
    content_type: str | None = None,
    encoding: str = "utf-8",
) -> MIMEBase:
    """A part of a message, from a path or an open file."""
    filename = filename or Path(payload).name
    content = payload.read() if hasattr(payload, "read") else Path(payload).read_bytes()
    content_type = content_type or mimetypes.guess_type(filename)[0] or "application/octet-stream"
    part = MIMEBase(*content_type.split("/", 1))
    part.set_payload(content.encode(encoding) if isinstance(content, str) else content)
    part.add_header("Content-Disposition", "attachment", filename=one_line(filename))
    if content_id is not None:
        part["Content-Id"] = f"<{one_line(content_id)}>"
    encode_base64(part)
    vars(part).update(my_filename=filename, my_payload=content)
    return part


class Mailer(mailer.Mailer):
    """Answers False when a server does not take a message, and keeps the reason in `error`."""

    Attachment = staticmethod(attachment)
    error: Exception | None = None
    settings: Any

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.settings = Storage(vars(self.settings), logger=log)

    def send(
        self,
        to: Any,
        subject: Any = "[no subject]",
        body: Any = "[no message]",
        *more: Any,
        **options: Any,
    ) -> bool:
        """Takes `message` for `body` too, and attachments as parts or as paths."""
        names = [*LATER_ARGUMENTS, "from_address"]
        if more and isinstance(more[0], str):
            names.insert(0, names.pop(names.index("sender")))  # py4web's order
        if len(more) > 5 and isinstance(more[5], str):
            names.insert(5, "encoding")
        settings, given = self.settings, Storage(zip(names, more, strict=False), **options)
        given.sender = given.sender or settings.sender
        if not isinstance(settings.server, str) or not isinstance(given.sender, str) or not to:
            raise ValueError("A mail needs a server, a sender and a receiver")
        text, html = texts(given.pop("message", body), given.encoding or "utf-8")
        given.attachments = [
            attachment(a) if isinstance(a, str | Path) else a for a in listed(given.attachments)
        ]
        given.update({name: listed(given[name]) for name in ("cc", "bcc", "reply_to")})
        given.update(to=listed(to), subject=one_line(subject))
        self.result: Any = {}
        self.error = None
        try:
            self.deliver(text, html, given)
        except Exception as error:
            log.warning("Mail was not sent: %s", error)
            self.error = error
        return self.error is None

    def deliver(self, text: str | None, html: str | None, given: Storage) -> None:
        settings, receivers = self.settings, [*map(str, given.to + given.cc + given.bcc)]
        if any(len(name.strip().splitlines()) > 1 for name in [given.sender, *receivers]):
            raise ValueError("An address holds a line break")
        if settings.server.partition(":")[0] == "logging":
            head = f"From: {given.sender}\nTo: {', '.join(receivers)}\nSubject: {given.subject}"
            self.log_instead(f"{head}\n\n{text or html}")
        elif given.cipher_type or settings.cipher_type or settings.server in ("gae", "aws"):
            self.send_as_py4web(text, html, given)
        elif given.remote_server:
            message = self.compose(text, html, given)
            self.result = given.remote_server.sendmail(given.sender, receivers, message)
        else:
            self.send_by_smtp(given.sender, receivers, self.compose(text, html, given))

    def compose(self, text: str | None, html: str | None, given: Storage) -> str:
        kinds = [("plain", text), ("html", html or None)]
        parts: list[Any] = [MIMEText(body, kind, UTF8) for kind, body in kinds if body is not None]  # type: ignore[arg-type]
        parts = [MIMEMultipart("alternative", _subparts=parts)] if len(parts) > 1 else parts
        if given.raw:
            message: Any = MIMEText(text or html or "")
        elif given.attachments or not parts:
            message = MIMEMultipart(_subparts=parts + given.attachments)
        else:
            message = parts[0]
        addresses = {"From": [given.from_address or given.sender], "To": given.to}
        for name, values in {**addresses, "Reply-To": given.reply_to, "Cc": given.cc}.items():
            if values:
                message[name] = ", ".join(map(address, values))
        unsubscribe = given.list_unsubscribe or self.settings.list_unsubscribe
        headers = {"Subject": given.subject, "Date": formatdate(), **(given.headers or {})}
        headers.update({"List-Unsubscribe": f"<mailto:{unsubscribe}>"} if unsubscribe else {})
        for name, value in headers.items():
            line = one_line(value)
            message[one_line(name)] = line if line.isascii() else Header(line, UTF8)
        if "Message-ID" not in message:
            message["Message-ID"] = make_msgid(domain=parseaddr(given.sender)[1].rpartition("@")[2])
        if dkim := given.dkim or self.settings.dkim:
            message["DKIM-Signature"] = mailer.dkim_sign(message, dkim.key, dkim.selector)
        return str(message.as_string())

    def send_by_smtp(self, sender: str, receivers: list[str], message: str) -> None:
        settings = self.settings
        connect: Any = smtplib.SMTP_SSL if settings.ssl else smtplib.SMTP
        with closing(connect(*settings.server.split(":"), timeout=settings.timeout)) as server:
            if settings.tls and not settings.ssl:
                server.ehlo(settings.hostname)
                server.starttls()
                server.ehlo(settings.hostname)
            if settings.login:
                server.login(*settings.login.split(":", 1))
            self.result = server.sendmail(sender, receivers, message)
            with suppress(OSError):  # the message has been taken
                server.quit()

    def log_instead(self, message: str) -> None:
        entry = f"email not sent\n{'-' * 40}\n{message}\n{'-' * 40}\n"
        if path := self.settings.server.partition(":")[2]:
            with open(path, "a", encoding="utf-8") as file:
                file.write(entry)
        else:
            self.settings.logger.warning(entry)

    def send_as_py4web(self, text: str | None, html: str | None, given: Storage) -> None:
        """For signing, encryption and cloud services. Its module lacks some names that it uses."""
        stock = mailer.Mailer.send
        lacking = {"add_charset": lambda *_: None, "charset_QP": QP, "Header": Header}
        send = FunctionType(stock.__code__, vars(mailer) | lacking, argdefs=stock.__defaults__)
        given.update(attachments=one_part(given.attachments), reply_to=", ".join(given.reply_to))
        send(self, body=(text, html), **{name: v for name, v in given.items() if v is not None})


def texts(body: Any, encoding: str) -> tuple[str | None, str | None]:
    """The plain and the HTML text of a pair, or of one text that may be a whole document."""
    if isinstance(body, list | tuple):
        text, html = (None if part is None else mailer.to_unicode(part, encoding) for part in body)
        return text, html
    text = None if body is None else mailer.to_unicode(body, encoding)
    is_html = text and text.lstrip().startswith("<html") and text.rstrip().endswith("</html>")
    return (None, text) if is_html else (text, None)


def listed(values: Any) -> list[Any]:
    return list(values) if isinstance(values, list | tuple) else [values] if values else []


def one_line(value: Any) -> str:
    """A line break in a visitor's text would start a header of the visitor's choice."""
    return " ".join(mailer.to_unicode(value).splitlines())


def address(value: Any) -> str:
    line = one_line(value)
    name, mailbox = parseaddr(line)
    return line if line.isascii() or not mailbox.isascii() else formataddr((name, mailbox), UTF8)


def mailer_of(auth: Any) -> Any:
    """What auth sends its mail with, made if it has none."""
    auth.sender = auth.sender or Mailer()
    return auth.sender


def one_part(attachments: Any) -> Any:
    """Several attachments as one, for py4web's mailer, which reads a list as file names."""
    if isinstance(attachments, (list, tuple)):
        return MIMEMultipart(_subparts=attachments) if attachments else None
    return attachments
