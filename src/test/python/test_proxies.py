import pytest
from py4web import HTTP, URL, request

from app import settings
from app.support.web.proxies import admit_request, is_local

FORWARDED = {
    "HTTP_HOST": "shop.test",
    "HTTP_X_FORWARDED_FOR": "203.0.113.9",
    "HTTP_X_FORWARDED_PROTO": "https",
    "HTTP_X_FORWARDED_HOST": "front.test",
    "HTTP_X_SCRIPT_NAME": "/inner",
}


def admitted(visit, **environ):
    visit(**environ)
    admit_request()
    return request.remote_addr, URL("a", scheme=True)


def test_a_stranger_is_no_proxy(visit):
    settings.PROXY_HEADERS = ["X-Forwarded-Host", "X-Script-Name"]
    seen = admitted(visit, REMOTE_ADDR="10.0.0.7", **FORWARDED)
    assert seen == ("10.0.0.7", "http://shop.test/app/a")


def test_a_listed_proxy_tells_client_and_scheme(visit):
    settings.TRUSTED_PROXIES = ["10.0.0.0/8"]
    seen = admitted(visit, REMOTE_ADDR="10.0.0.7", **FORWARDED)
    assert seen == ("203.0.113.9", "https://shop.test/app/a")


def test_listed_headers_count(visit):
    settings.PROXY_HEADERS = ["X-Forwarded-Host", "X-Script-Name"]
    assert admitted(visit, **FORWARDED)[1] == "https://front.test/inner/app/a"


def test_a_forwarded_host_is_checked_too(visit):
    settings.PROXY_HEADERS, settings.ALLOWED_HOSTS = ["X-Forwarded-Host"], ["shop.test"]
    with pytest.raises(HTTP) as refusal:
        admitted(visit, **FORWARDED)
    assert refusal.value.status == 403


def test_the_prefix_comes_from_the_settings(visit):
    settings.PROXY_PATH_PREFIX = "/intranet/"
    assert admitted(visit, **FORWARDED)[1] == "https://shop.test/intranet/app/a"


def test_origin_stays_readable_but_builds_no_address(visit):
    seen = admitted(visit, HTTP_HOST="shop.test", HTTP_ORIGIN="https://other.test")
    assert seen[1] == "http://shop.test/app/a"
    assert request.headers["Origin"] == "https://other.test"


def test_a_proxy_that_names_no_client_makes_nobody_local(visit):
    admitted(visit, HTTP_HOST="shop.test", HTTP_X_FORWARDED_PROTO="https")
    assert not is_local()
