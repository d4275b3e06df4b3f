from ..support.python2 import cmp, ordered_by_cmp


@ordered_by_cmp
class Season(object):
    def __init__(self, name, days):
        self.name, self.days = name, days

    def __cmp__(self, other):
        return cmp(self.days, other.days)

    def __nonzero__(self):
        return self.days != 0

    def __unicode__(self):
        return self.name

    def __str__(self):
        return str(self)
    __bool__ = __nonzero__
    __str__ = __unicode__  # noqa: F811


class Countdown:
    def __init__(self, left):
        self.left = left

    def __iter__(self):
        return self

    def next(self):
        if not self.left:
            raise StopIteration('done')
        self.left -= 1
        return self.left
    __next__ = next


class Labelled(type):
    def label(cls):
        return cls.__name__.lower()


class Moon(object, metaclass=Labelled):
    pass
