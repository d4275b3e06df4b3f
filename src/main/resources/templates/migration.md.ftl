# Moving `${name}` to py4web

<#if starts>${verdict}<#else>**${verdict}**</#if>

${summary}

An action is *ready* when it is known to behave as it did on web2py. One *to review* runs, with a
difference named below. A *manual* one waits for you, and answers 501 where code is missing.

## Start the app

From this folder:

```sh
pip install -r requirements.txt
py4web run ..
```

Then open <http://127.0.0.1:8000/${name}/>. Settings are in `settings.py`. Secrets are in
`settings_private.py`, which git ignores: copy it to each server yourself.

## Checklist

<#if checklist?has_content>
Work from the top: in each part, access and data come first, then what blocks most actions. Each item
gives its place in the web2py app, and its place now. When it is done, remove its `TODO` comment if it
has one, and tick the box. `web2py4web check .` lists what is left.

${checklist}
<#else>
Nothing is left to do by hand.
</#if>
<#if dropped?has_content>

## Left out

This boilerplate has no use on py4web, and needs nothing from you.

<#list dropped as what>
- ${what}
</#list>
</#if>
