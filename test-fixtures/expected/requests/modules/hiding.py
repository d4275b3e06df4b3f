def hidden(value):
    """Gives the value back by a way that no analysis follows."""
    return next(iter(sorted([value], key=id)))
