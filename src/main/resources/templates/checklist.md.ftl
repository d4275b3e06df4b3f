<#list sections as section>
### ${section.title}

<#list section.causes as cause>
#### ${cause.rule} (${cause.weight})

${cause.remedy}

<#list cause.items as item>
- [ ] ${item}
</#list>
<#if cause.hidden?has_content>
- And ${cause.hidden}, which `web2py4web check --all` lists.
</#if>

</#list>
</#list>
