"""Functions that other programs call through one action, as JSON, CSV, XML, RSS or RPC."""

import csv
import inspect
import io
import json
import logging
import traceback
from collections.abc import Callable
from typing import Any
from xmlrpc.server import SimpleXMLRPCDispatcher

from py4web import HTTP, request, response

from ..html.feeds import to_rss, to_xml
from .responses import to_json
from .rest import request_values
from .routing import current_controller, url_args

Function = Callable[..., Any]
Functions = dict[str, Function]
Protocol = Callable[[Functions], Any]


class Services:
    """Answers `call/<protocol>/<function>/<arguments>`, behind the checks of that action."""

    def __init__(self, environment: Any = None, check_args: bool = False) -> None:
        self.check_args = check_args
        self.offers: list[tuple[Protocol, str | None, Function]] = []

    def offer(self, protocol: Protocol, controller: str | None = None) -> Function:
        """Decorates a function to offer it: in every controller, or only in the one named."""

        def register(function: Function) -> Function:
            self.offers.append((protocol, controller, function))
            return function

        return register

    def __getattr__(self, name: str) -> Any:
        """`service.json` and its kin offer a function in the controller that is being loaded."""
        if name == "JsonRpcException":
            return JsonRpcError
        if name not in PROTOCOLS:
            raise AttributeError(name)
        return lambda f: self.offer(PROTOCOLS[name], loading_controller())(f)

    def answer(self) -> Any:
        wanted = "serve_" + "".join(url_args()[:1]).replace("jsonrpc2", "jsonrpc")
        offers = [
            (protocol, function)
            for protocol, controller, function in self.offers
            if protocol.__name__ == wanted and controller in (None, current_controller())
        ]
        if not offers:
            raise HTTP(404, "Object does not exist")
        prepare = self.lenient if self.check_args else lambda function: function
        return offers[0][0]({function.__name__: prepare(function) for _, function in offers})

    __call__ = answer

    @staticmethod
    def lenient(function: Function) -> Function:
        """Ignores the values that a function has no parameter for; too few values are a 404."""
        signature = inspect.signature(function)

        def call(*args: Any, **values: Any) -> Any:
            known = {name: values[name] for name in signature.parameters if name in values}
            try:
                bound = signature.bind(*args[: len(signature.parameters)], **known)
            except TypeError:
                raise HTTP(404, "Object does not exist") from None
            return function(*bound.args, **bound.kwargs)

        return call


def loading_controller() -> str | None:
    """A controller's functions must not be served behind the checks of another one's action."""
    for frame, _ in traceback.walk_stack(None):
        _, inside, name = frame.f_globals.get("__name__", "").partition(".controllers.")
        if inside and frame.f_code.co_name == "<module>":
            return str(name)
    return None


def call_by_address(functions: Functions, content_type: str) -> Any:
    _, name, *args = url_args() if len(url_args()) > 1 else ("", "")
    if name not in functions:
        raise HTTP(404, "Object does not exist")
    response.headers["Content-Type"] = content_type
    return functions[name](*args, **request_values())


def serve_run(functions: Functions) -> str:
    return str(call_by_address(functions, "text/html; charset=utf-8"))


def serve_json(functions: Functions) -> str:
    return to_json(call_by_address(functions, "application/json; charset=utf-8"))


def serve_xml(functions: Functions) -> str:
    result = call_by_address(functions, "text/xml")
    return to_xml(result.as_list() if hasattr(result, "as_list") else result, quote=False)


def serve_rss(functions: Functions) -> str:
    return to_rss(call_by_address(functions, "application/rss+xml"))


def serve_csv(functions: Functions) -> str:
    result = call_by_address(functions, "text/x-csv")
    text = io.StringIO()
    if hasattr(result, "export_to_csv_file"):
        result.export_to_csv_file(text)
        return text.getvalue()
    lines = list(result)
    if lines and isinstance(lines[0], dict):
        lines = [lines[0].keys(), *(map(csv_cell, line.values()) for line in lines)]
    csv.writer(text).writerows(lines)
    return text.getvalue()


def csv_cell(value: Any) -> Any:
    if hasattr(value, "isoformat"):
        return value.isoformat()[:19].replace("T", " ")
    return "<NULL>" if value is None else value


def serve_xmlrpc(functions: Functions) -> str:
    dispatcher = SimpleXMLRPCDispatcher(allow_none=True)
    for name, function in functions.items():
        dispatcher.register_function(function, name)
    dispatcher.register_introspection_functions()
    response.headers["Content-Type"] = "text/xml"
    answer: Any = dispatcher._marshaled_dispatch(request.body.read())
    return answer.decode()


class JsonRpcError(Exception):
    """Answers a JSON-RPC call with an error code and a text."""

    def __init__(self, code: int, info: Any) -> None:
        super().__init__(code, info)
        self.code, self.info = code, info


def serve_jsonrpc(functions: Functions) -> str:
    """JSON-RPC 1.1 and 2.0, with batches; py4web's own class knows only 2.0."""
    response.headers["Content-Type"] = "application/json; charset=utf-8"
    try:
        calls = json.loads(request.body.read())
    except ValueError:
        return to_json(dict(jsonrpc="2.0", id=None, error=dict(code=-32700, message="Parse error")))
    if isinstance(calls, list):
        answers: Any = list(filter(None, (answer_jsonrpc(call, functions) for call in calls)))
    else:
        answers = answer_jsonrpc(calls, functions)
    return to_json(answers) if answers else ""


def answer_jsonrpc(call: Any, functions: Functions) -> dict[str, Any] | None:
    if not isinstance(call, dict):
        return dict(jsonrpc="2.0", id=None, error=dict(code=-32600, message="Invalid Request"))
    old = "jsonrpc" not in call
    answer: dict[str, Any] = dict(version="1.1", error=None) if old else dict(jsonrpc="2.0")
    name, params = str(call.get("method")), call.get("params") or []
    try:
        if name not in functions:
            raise JsonRpcError(100 if old else -32601, f'method "{name}" does not exist')
        function = functions[name]
        answer["result"] = function(**params) if isinstance(params, dict) else function(*params)
    except JsonRpcError as error:
        answer["error"] = dict(code=error.code, message=error.info)
    except Exception as error:
        logging.exception("The service %s failed", name)
        message = f"{type(error).__name__}: {error}"
        answer["error"] = dict(code=100 if old else -32099, message=message)
    return dict(answer, id=call.get("id")) if old or "id" in call else None


PROTOCOLS: dict[str, Protocol] = {
    "run": serve_run,
    "json": serve_json,
    "xml": serve_xml,
    "rss": serve_rss,
    "csv": serve_csv,
    "xmlrpc": serve_xmlrpc,
    "jsonrpc": serve_jsonrpc,
    "jsonrpc2": serve_jsonrpc,
}
