"""Says what the py4web that runs this lacks of the members that the catalogue marks as kept."""
import inspect


def of_member(meaning, read, parameters):
    """`parameters` is None for a value. Among them, None stands for one that is not kept."""
    try:
        value = read()
    except BaseException as error:
        return ['%s: %s' % (meaning, type(error).__name__)]
    if parameters is None:
        return []
    if not callable(value):
        return ['%s: cannot be called' % meaning]
    try:
        signature = inspect.signature(value)
    except (TypeError, ValueError):
        return []
    return ['%s(%s): %s' % (meaning, name, problem) for place, name in enumerate(parameters)
            if name for problem in of_parameter(signature, place, name)]


def of_parameter(signature, place, name):
    try:
        signature.bind_partial(**{name: None})
    except TypeError:
        only_by_place = inspect.Parameter.POSITIONAL_ONLY
        if name not in signature.parameters or signature.parameters[name].kind != only_by_place:
            yield 'no such keyword'
        return
    names = [one for one in signature.parameters if one != 'self']
    if name in names and names.index(name) != place:
        yield 'stands at another place'
