"""Lists what the web2py that runs this offers: {owner: {member: its parameters, or None}}."""
import importlib
import inspect
import pkgutil
import re

import gluon.contrib


def parameters(value):
    if not callable(value):
        return None
    if not inspect.isroutine(value):
        value = value.__init__ if inspect.isclass(value) else type(value).__call__
    try:
        found = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return ['*args', '**options']
    stars = {inspect.Parameter.VAR_POSITIONAL: '*', inspect.Parameter.VAR_KEYWORD: '**'}
    return [stars.get(one.kind, '') + one.name for one in found if one.name != 'self']


def describe(values):
    return {name: parameters(value) for name, value in values.items() if not name.startswith('_')}


def of_object(sample):
    stored = set(dict.keys(sample)) if isinstance(sample, dict) else set()
    stored |= set(getattr(sample, '__dict__', None) or ())
    names = (set(dir(type(sample))) | stored) - {None, 'thing', 'label'}
    if inspect.isclass(sample):
        names = set(vars(sample))
    elif isinstance(sample, gluon.DAL):
        names -= set(sample.tables)
    return describe({name: inspect.getattr_static(sample, name, None) if is_property(sample, name)
                     else getattr(sample, name, None) for name in names})


def is_property(sample, name):
    return isinstance(getattr(type(sample), name, None), property)


def of_module(name):
    module = importlib.import_module(name)
    offered = getattr(module, '__all__', ())
    return describe({key: value for key, value in vars(module).items()
                     if key in offered or getattr(value, '__module__', None) == name})


def of_package(package):
    return {found.name: None for found in pkgutil.iter_modules(package.__path__)
            if not found.name.startswith('_')}


def pages(tool):
    """The words with which a tool compares the first segment of the address."""
    source = inspect.getsource(type(tool).__call__)
    tests = re.findall(r'(?:args\(0\)|args\[0\]|arg0) (?:== \S+|in \([^)]*\))', source)
    return {word: None for test in tests for word in re.findall(r'"(\w+)"', test)}


def everything(samples, modules):
    from gluon.compileapp import _base_environment_
    found = {owner: of_object(sample) for owner, sample in samples.items()}
    found.update({name: of_module(name) for name in modules})
    found.update({tool + '_pages': pages(samples[tool]) for tool in ('auth', 'crud', 'service')})
    found['gluon'] = of_package(gluon)
    found['gluon.contrib'] = of_package(gluon.contrib)
    found['names'] = describe(_base_environment_)
    return found
