<#macro place file line><a class="place" href="#code" data-file="${file}">${file}<#if line gt 0>:${line?c}</#if></a></#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title><#list apps as app>${app.name}<#sep>, </#list>: from web2py to py4web</title>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body>
<form id="filter" role="search">
  <input id="words" type="search" placeholder="Filter by route, file, rule or message" aria-label="Filter">
  <select id="status" aria-label="Status">
    <option value="">Any status</option>
    <option value="ready">Ready</option>
    <option value="review">To review</option>
    <option value="manual">Manual</option>
  </select>
</form>
<#list apps as app>
<#assign total = app.ready + app.review + app.manual>
<article>
<header>
  <h1>${app.name} <small>from web2py to py4web</small></h1>
  <p class="verdict<#if !app.starts> stopped</#if>">${app.verdict}</p>
  <#if total gt 0>
  <p class="headline"><strong>${(100 * app.ready / total)?floor?c}%</strong> of the actions are ready</p>
  <div class="bar" role="img" aria-label="${app.summary}">
    <#list ["ready", "review", "manual"] as status><#if app[status] gt 0><span class="${status}" style="flex-grow: ${app[status]?c}"></span></#if></#list>
  </div>
  </#if>
  <dl class="legend">
    <div><dt class="badge ready">${app.ready?c} ready</dt><dd>known to behave the same</dd></div>
    <div><dt class="badge review">${app.review?c} to review</dt><dd>running, with a named difference</dd></div>
    <div><dt class="badge manual">${app.manual?c} manual</dt><dd>waiting for a person</dd></div>
  </dl>
  <p>${app.summary}</p>
</header>

<section class="checklist">
<h2>Checklist <small class="count"></small></h2>
<#list app.parts as part>
<div class="part">
<h3>${part.title}</h3>
<#list part.causes as cause>
<details class="cause" data-rule="${cause.rule}"<#if app.open || part.stops> open</#if>>
  <summary><span class="badge ${cause.level}">${cause.rule}</span> <small>${cause.weight}</small></summary>
  <p class="remedy">${cause.remedy}</p>
  <#list cause.findings as finding>
  <div class="finding" data-status="${finding.level}">
    <p>${finding.message} <@place finding.file finding.line/><#if finding.newPlace?has_content> <small>now ${finding.newPlace}</small></#if></p>
    <#if finding.marked?has_content><pre>${finding.before}<mark>${finding.marked}</mark>${finding.after}</pre></#if>
  </div>
  </#list>
</details>
</#list>
</div>
<#else>
<p>Nothing is left to do by hand.</p>
</#list>
</section>

<section class="actions">
<h2>Actions <small class="count"></small></h2>
<div class="scroll">
<table>
<thead><tr><th>Route</th><th>Status</th><th title="Without the items of the whole app">On its own</th><th>Place</th><th>Held back by</th></tr></thead>
<tbody>
<#list app.actions as action>
<tr class="action" data-status="${action.status}"><td>${action.route}</td> <td><span class="badge ${action.status}">${action.status}</span></td> <td>${action.ownStatus}</td> <td><@place action.file action.line/></td> <td>${action.rules?join(", ")}</td></tr>
</#list>
</tbody>
</table>
</div>
</section>

<#if app.files?has_content>
<section class="code">
<h2>Old and new code <small class="count"></small></h2>
<#list app.files as file>
<details class="file" data-file="${file.origin}">
  <summary>${file.origin} → ${file.path} <small>${file.change}</small></summary>
  <#if file.rules?has_content><p class="rules">Changed by <#list file.rules as rule><code>${rule}</code> </#list></p></#if>
  <#if file.rows?has_content>
  <table>
  <thead><tr><th class="number"></th><th>web2py</th><th class="number"></th><th>py4web</th></tr></thead>
  <#list file.rows as row>
<tr class="${row[0]}"><td>${row[1]}</td><td>${row[2]}</td><td>${row[3]}</td><td>${row[4]}</td></tr>
  </#list>
  </table>
  <#else>
  <p>The text is unchanged.</p>
  </#if>
  <#if file.cut><p>This file has more changes: <code>--all</code> or <code>web2py4web diff</code> shows them.</p></#if>
</details>
</#list>
</section>
</#if>

<#if app.dropped?has_content>
<h2>Left out</h2>
<p>This boilerplate has no use on py4web, and needs nothing from you.</p>
<ul class="dropped">
<#list app.dropped as what>
  <li>${what}</li>
</#list>
</ul>
</#if>
</article>
</#list>
<footer><small>web2py4web ${version}</small></footer>
<script>
<#include "report.js" parse=false>
</script>
</body>
</html>
