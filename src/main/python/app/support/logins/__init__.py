"""Ways to log in that ask another server: LDAP, mail, HTTP Basic, OAuth 2 and CAS."""
