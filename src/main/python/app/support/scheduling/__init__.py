"""Background tasks, in the tables that the app already has."""
