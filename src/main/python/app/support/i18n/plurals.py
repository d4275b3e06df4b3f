"""An earlier name for a message with plural forms, which every message now has."""

from .messages import Message

PluralMessage = Message
