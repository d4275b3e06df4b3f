"""Caching of values, of functions and of pages."""
