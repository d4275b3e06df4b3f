def line(*values):
    return ' | '.join(map(str, values))
