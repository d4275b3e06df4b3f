"""Utilities and libraries that web2py came with."""
