"""HTML helpers, components and layouts."""
