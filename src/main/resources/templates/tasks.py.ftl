"""The scheduler's worker. Start it with: py4web call apps ${app}.tasks.work"""

TASKS = {
<#list tasks as task>
    "${task}": ${task},
</#list>
}


def work():
    ${scheduler}.work(TASKS, ${fixtures?join(", ")})
