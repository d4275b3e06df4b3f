response.generic_patterns = ['default/search.json'] if request.function == 'search' else []

if request.function == 'moved':
    redirect(URL('default', 'item', args=request.args))

if request.function == 'called':
    response._caller = lambda action: '(%s)' % action()


def line(*values):
    return ' | '.join(map(str, values))
