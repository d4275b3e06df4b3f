"""Keeps what a request changes on the models' objects private to that request."""
