"""Pages that create, read, update and delete records."""
