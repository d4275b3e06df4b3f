"""The app's settings. Secrets are in settings_private.py, which git ignores."""

import os

from . import settings_private

APP_FOLDER = os.path.dirname(os.path.abspath(__file__))
APP_NAME = os.path.basename(APP_FOLDER)
DB_FOLDER = os.path.join(APP_FOLDER, "databases")
T_FOLDER = os.path.join(APP_FOLDER, "translations")

os.makedirs(DB_FOLDER, exist_ok=True)

# The hosts that the app answers for, such as "shop.example.com" or "localhost:*". Empty allows all.
ALLOWED_HOSTS = []
# Only these may tell the visitor's address and scheme, in X-Forwarded-For and X-Forwarded-Proto.
TRUSTED_PROXIES = ["127.0.0.0/8", "::1", "unix"]
# What else they may tell: "X-Forwarded-Host", "X-Script-Name", "X-Py4web-Appname".
PROXY_HEADERS = []
# What a proxy cuts from the start of each path, such as "/intranet".
PROXY_PATH_PREFIX = ""

SESSION_SECRET = settings_private.SESSION_SECRET
