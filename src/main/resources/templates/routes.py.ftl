"""Other addresses of the app's pages: regular expressions and where they lead, in order."""
<#if pairs?has_content>

ADDRESSES = [
<#list pairs as pair>
    (${pair}),
</#list>
]

map_addresses(${app}, ADDRESSES<#if router>, checks_segments=True</#if>)
</#if>
<#if errors?has_content>

# The page to show for "app/status", where a star stands for any. "!" keeps the error's own.
ERROR_PAGES = [
<#list errors as pair>
    (${pair}),
</#list>
]

show_error_pages(${app}, ERROR_PAGES)
</#if>
