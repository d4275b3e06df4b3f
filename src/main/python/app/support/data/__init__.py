"""Databases and their tables."""
