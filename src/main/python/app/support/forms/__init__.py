"""Forms, their widgets and uploads."""
