"""Other addresses of the app's pages: regular expressions and where they lead, in order."""

ADDRESSES = [
<#list pairs as pair>
    (${pair}),
</#list>
]

map_addresses(${app}, ADDRESSES<#if router>, checks_segments=True</#if>)
