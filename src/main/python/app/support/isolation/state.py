"""Where the private copies live."""

import threading
from typing import Any

from py4web import request

KEY = "app.private"
outside_requests = threading.local()


def private_copies() -> dict[int, Any]:
    """This request's copies, by the id of what they stand for. Without a request, the thread's."""
    try:
        return request.environ[KEY]
    except KeyError:
        return request.environ.setdefault(KEY, {})
    except (AttributeError, TypeError):
        return vars(outside_requests).setdefault(KEY, {})
