"""Requests, responses, sessions and addresses."""
