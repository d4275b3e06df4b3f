"""Logins, groups and access checks."""
