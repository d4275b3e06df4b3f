"""The app's secrets. Keep this file out of version control, and copy it to each server."""

SESSION_SECRET = "<a random secret, made when the app is written>"
