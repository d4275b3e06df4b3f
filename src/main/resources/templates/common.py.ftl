"""The fixtures that the actions share."""

session = ${Session}(secret=${settings}.SESSION_SECRET)
T = ${Translator}(${settings}.T_FOLDER)
cache = ${Cache}()
flash = ${Flash}(session)
page = ${Page}()
<#list aliases as alias>
${alias}
</#list>

${moved}
