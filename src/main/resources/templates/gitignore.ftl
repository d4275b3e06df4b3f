# Secrets
/settings_private.py
/private/*.key
/private/appconfig.*

# Data
/cache/
/databases/
/sessions/
/uploads/

__pycache__/
