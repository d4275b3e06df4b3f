"""The entry point: py4web imports this package, and with it the tables and the actions."""

# ruff: noqa: F401, I001
<#-- Importing a controller under such a name would hide the app's own module. -->
<#assign taken = first + last + ["common", "controllers", "models", "modules", "page", "settings", "settings_private", "support"]>
from .support.isolation.sealing import seal_app
from .support.web.entrance import open_entrance
<#list first as module>
from . import ${module}
</#list>
<#list controllers as module>
<#if module?contains(".")>
from .controllers import ${module?keep_after(".")}<#if taken?seq_contains(module?keep_after("."))> as ${module?keep_after(".")}_controller</#if>
<#else>
from . import ${module}
</#if>
</#list>
<#list last as module>
from . import ${module}
</#list>
<#if otherDatabases>
from .support.data.connections import connections
</#if>
<#if fragile?has_content>
from .support.web.loading import load_controller
</#if>
<#if fragile?has_content>

# These import libraries or run code as they load. If one fails, the others still serve.
<#list fragile as module>
load_controller(".${module}", __name__)
</#list>
</#if>

<#if otherDatabases>
# Each request commits these, like the databases that its action lists.
connections.adopt_open_databases()
</#if>
# Checks the headers of each request, and keeps all the old addresses of each action.
open_entrance()
# From here on, what a request changes on the models' objects is private to it.
seal_app(__name__)
