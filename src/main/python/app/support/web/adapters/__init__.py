"""web2py's objects, built on py4web's, for the places where they are handed on as a whole."""
