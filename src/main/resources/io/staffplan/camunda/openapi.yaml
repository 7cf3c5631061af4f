openapi: 3.1.0
info:
  title: Staffplan
  version: '1'
  license: {name: Apache-2.0, identifier: Apache-2.0}
  description: |
    The staff plan of a Camunda 7 engine. The routes share the engine REST API's login and error shape.
    Moments are ISO 8601 in UTC, and lengths of time are whole minutes. A field without a value is left out.
    Later releases may add fields and enum values.
servers:
  - url: /engine-rest/staffing
security:
  - basic: []
paths:
  /me:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getCaller
      summary: Who the caller is, and what they may do.
      x-access: user
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Caller'}}
        default: {$ref: '#/components/responses/Error'}
  /roster:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getRoster
      summary: The roster, with an ETag. Only planners see costs.
      x-access: user
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Roster'}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putRoster
      summary: Replaces the roster.
      x-access: planner
      parameters:
        - $ref: '#/components/parameters/ifMatch'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Roster'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /roster/import:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    post:
      operationId: importRoster
      summary: Reads the staff from the bytes of a CSV or xlsx file.
      x-access: planner
      parameters:
        - $ref: '#/components/parameters/preview'
        - {name: removeMissing, in: query, schema: {type: boolean}, description: Also remove the people whom the file does not list.}
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/RosterChange'}}
        default: {$ref: '#/components/responses/Error'}
  /staff/{id}:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    put:
      operationId: putPerson
      summary: Adds or replaces one person.
      x-access: planner
      parameters:
        - $ref: '#/components/parameters/ifMatch'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Person'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deletePerson
      summary: Removes one person.
      x-access: planner
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /staff/{id}/absences:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    post:
      operationId: addAbsence
      summary: Adds an absence.
      x-access: self
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Absence'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteAbsence
      summary: Removes the absences with these dates.
      x-access: self
      parameters:
        - {name: from, in: query, required: true, schema: {type: string, format: date}, description: The first day.}
        - {name: to, in: query, required: true, schema: {type: string, format: date}, description: The last day.}
        - {name: hours, in: query, schema: {type: string}, description: Only the absence with these hours.}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /staff/{id}/absences/import:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    post:
      operationId: importAbsences
      summary: Adds the events of an iCalendar file as absences.
      x-access: self
      parameters:
        - $ref: '#/components/parameters/preview'
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/RosterChange'}}
        default: {$ref: '#/components/responses/Error'}
  /staff/{id}/tasks:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getAgenda
      summary: One person's planned tasks by start, open or not.
      x-access: self
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Agenda'}}
        default: {$ref: '#/components/responses/Error'}
  /staff/{id}/calendar.ics:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getAgendaCalendar
      summary: The same tasks as an iCalendar file.
      x-access: self
      responses:
        '200':
          description: The answer.
          content:
            text/calendar: {}
        default: {$ref: '#/components/responses/Error'}
  /calendars/{id}:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    put:
      operationId: putCalendar
      summary: Adds or replaces one calendar.
      x-access: planner
      parameters:
        - $ref: '#/components/parameters/ifMatch'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Calendar'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /calendars/{id}/holidays/import:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/id'
    post:
      operationId: importHolidays
      summary: Adds the events of an iCalendar file as holidays.
      x-access: planner
      parameters:
        - $ref: '#/components/parameters/preview'
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/RosterChange'}}
        default: {$ref: '#/components/responses/Error'}
  /working-time:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getWorkingTime
      summary: When each person works, and when they are away.
      x-access: user
      parameters:
        - {name: from, in: query, schema: {type: string, format: date-time}, description: 'Default: the start of the plan.'}
        - {name: to, in: query, schema: {type: string, format: date-time}, description: 'Default: the end of the plan. At most three years after from.'}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/WorkingTimes'}}
        default: {$ref: '#/components/responses/Error'}
  /load:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getLoad
      summary: Planned and available working minutes for each person and week.
      x-access: user
      parameters:
        - {name: from, in: query, schema: {type: string, format: date}, description: 'A day of the first week. Default: today.'}
        - {name: weeks, in: query, schema: {type: integer}, description: 'From 1 to 104. Default: 8.'}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Load'}}
        default: {$ref: '#/components/responses/Error'}
  /problem:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getProblem
      summary: The live portfolio as a problem file.
      x-access: planner
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {type: object}}
        default: {$ref: '#/components/responses/Error'}
  /plan:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getPlan
      summary: The current plan. Before the first project, it is empty and has version 0.
      x-access: user
      parameters:
        - $ref: '#/components/parameters/projectFilter'
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Plan'}}
        default: {$ref: '#/components/responses/Error'}
  /plan.csv:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getPlanCsv
      summary: The current plan as a spreadsheet.
      x-access: user
      parameters:
        - $ref: '#/components/parameters/projectFilter'
      responses:
        '200':
          description: The answer.
          content:
            text/csv: {}
        default: {$ref: '#/components/responses/Error'}
  /plan.svg:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getPlanSvg
      summary: The current plan as a Gantt chart.
      x-access: user
      parameters:
        - $ref: '#/components/parameters/projectFilter'
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml: {}
        default: {$ref: '#/components/responses/Error'}
  /plans:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getVersions
      summary: The versions, newest first. Ask for one result to learn cheaply of a new one.
      x-access: user
      parameters:
        - {name: firstResult, in: query, schema: {type: integer}, description: How many to skip.}
        - {name: maxResults, in: query, schema: {type: integer}, description: 'From 1 to 500. Default: 50.'}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Version'}}}
        default: {$ref: '#/components/responses/Error'}
  /plans/{version}:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/version'
    get:
      operationId: getVersion
      summary: One version of the plan.
      x-access: user
      parameters:
        - $ref: '#/components/parameters/projectFilter'
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Plan'}}
        default: {$ref: '#/components/responses/Error'}
  /plans/{version}/changes:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/version'
    get:
      operationId: getChanges
      summary: What differs between two versions.
      x-access: user
      parameters:
        - {name: since, in: query, schema: {type: integer}, description: 'The version to compare with. Default: the one before.'}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Changes'}}
        default: {$ref: '#/components/responses/Error'}
  /replan:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    post:
      operationId: replan
      summary: Asks for a re-plan, which runs in the background.
      x-access: planner
      responses:
        '202': {description: Accepted.}
        default: {$ref: '#/components/responses/Error'}
  /tasks/{taskId}/progress:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/taskId'
    post:
      operationId: reportProgress
      summary: Reports the work that remains on an open task.
      x-access: self
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Progress'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /projects/{project}/tasks/{task}/why:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/project'
      - $ref: '#/components/parameters/task'
    get:
      operationId: explainTask
      summary: Why this person, and why then.
      x-access: user
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Why'}}
        default: {$ref: '#/components/responses/Error'}
  /projects/{project}/tasks/{task}/pin:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/project'
      - $ref: '#/components/parameters/task'
    put:
      operationId: putPin
      summary: Pins the task's person, its start or both. What-if previews the effect.
      x-access: planner
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Pin'}}
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deletePin
      summary: Leaves the task to the solver again.
      x-access: planner
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /projects/{project}/remedies:
    parameters:
      - $ref: '#/components/parameters/tenantId'
      - $ref: '#/components/parameters/project'
    get:
      operationId: getRemedies
      summary: What would make a late project end sooner, best first. Takes a few seconds.
      x-access: planner
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Remedy'}}}
        default: {$ref: '#/components/responses/Error'}
  /what-if:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    post:
      operationId: tryChanges
      summary: Plans with trial changes, and leaves the live plan alone.
      x-access: planner
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Trial'}}
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Changes'}}
        default: {$ref: '#/components/responses/Error'}
  /forecast:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getForecast
      summary: When each project is likely to end.
      x-access: user
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Forecast'}}
        default: {$ref: '#/components/responses/Error'}
  /insights:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getInsights
      summary: What Camunda's history says about estimates, branches and waiting.
      x-access: planner
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Insights'}}
        default: {$ref: '#/components/responses/Error'}
  /trade-off:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getTradeOff
      summary: The robustness that each amount of slack would buy.
      x-access: planner
      responses:
        '200':
          description: The answer.
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TradeOffPoint'}}}
        default: {$ref: '#/components/responses/Error'}
  /openapi.yaml:
    parameters:
      - $ref: '#/components/parameters/tenantId'
    get:
      operationId: getDescription
      summary: This description.
      x-access: user
      responses:
        '200':
          description: The answer.
          content:
            application/yaml: {}
        default: {$ref: '#/components/responses/Error'}
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
  parameters:
    tenantId: {name: tenantId, in: query, schema: {type: string}, description: 'Whose roster and plan. Default: those without a tenant.'}
    id: {name: id, in: path, required: true, schema: {type: string}, description: The id in the roster.}
    version: {name: version, in: path, required: true, schema: {type: integer}}
    taskId: {name: taskId, in: path, required: true, schema: {type: string}, description: Camunda's id of an open task.}
    project: {name: project, in: path, required: true, schema: {type: string}, description: The process instance id.}
    task: {name: task, in: path, required: true, schema: {type: string}, description: The task as the plan's rows name it.}
    projectFilter: {name: project, in: query, schema: {type: string}, description: Only the project that this process instance belongs to.}
    preview: {name: preview, in: query, schema: {type: boolean}, description: Say what would change and change nothing.}
    ifMatch: {name: If-Match, in: header, schema: {type: string}, description: The roster's ETag. The answer is 412 if the roster has changed since.}
  responses:
    Error:
      description: 400 for bad input, 401 without a login, 403 without the right, 404 for what is unknown or hidden.
      content:
        application/json: {schema: {$ref: '#/components/schemas/Error'}}
  schemas:
    Error:
      description: Camunda's error shape.
      type: object
      required: [type, message]
      properties:
        type: {type: string}
        message: {type: string}
        code: {type: integer}
        faults: {type: array, items: {$ref: '#/components/schemas/Fault'}, description: Each thing wrong with the input.}
    Fault:
      type: object
      required: [name, value, reason, fix]
      properties:
        name: {type: string}
        value: {type: string}
        reason: {type: string}
        fix: {type: string}
    Caller:
      type: object
      required: [planner, tenants, now, zone]
      properties:
        userId: {type: string, description: Left out where the host has no login.}
        staffId: {type: string, description: 'Their id in the roster, if they are on it.'}
        planner: {type: boolean}
        tenants: {type: array, items: {type: string}, description: The tenants with a roster or plan that they may see.}
        now: {type: string, format: date-time, description: The engine's clock.}
        zone: {type: string, description: The default time zone.}
    Roster:
      type: object
      properties:
        format: {type: integer}
        calendars: {type: array, items: {$ref: '#/components/schemas/Calendar'}}
        staff: {type: array, items: {$ref: '#/components/schemas/Person'}}
        pools: {type: array, items: {$ref: '#/components/schemas/Pool'}}
    Calendar:
      type: object
      required: [id]
      properties:
        id: {type: string}
        zone: {type: string}
        week: {type: object, additionalProperties: {type: array, items: {type: string}}, description: 'Shifts such as 09:00-17:00, for mon to sun.'}
        holidays: {type: array, items: {type: string, format: date}}
    Person:
      type: object
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        calendar: {type: string}
        capacity: {type: integer}
        hourlyCost: {type: number}
        skills: {type: object, additionalProperties: {type: number}, description: The speed for each skill.}
        absences: {type: array, items: {$ref: '#/components/schemas/Absence'}}
        calendarChanges: {type: array, items: {$ref: '#/components/schemas/CalendarChange'}}
        joins: {type: string, format: date}
        leaves: {type: string, format: date}
    Absence:
      type: object
      required: [from, to]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        hours: {type: string, description: 'The local hours missed on each day, such as 09:00-13:00.'}
    CalendarChange:
      type: object
      required: [from, calendar]
      properties:
        from: {type: string, format: date}
        calendar: {type: string}
    Pool:
      type: object
      required: [id, size]
      properties:
        id: {type: string}
        size: {type: integer}
    RosterChange:
      type: object
      required: [applied, changes, warnings]
      properties:
        applied: {type: boolean}
        changes: {type: array, items: {$ref: '#/components/schemas/RosterEdit'}}
        warnings: {type: array, items: {type: string}}
    RosterEdit:
      type: object
      required: [kind, id, name, change, details]
      properties:
        kind: {type: string, enum: [person, calendar, pool]}
        id: {type: string}
        name: {type: string}
        change: {type: string, enum: [added, removed, changed]}
        details: {type: array, items: {type: string}, description: One line for each field that differs.}
    Agenda:
      type: object
      required: [id, name, zone, version, tasks, absences]
      properties:
        id: {type: string}
        name: {type: string}
        zone: {type: string}
        version: {type: integer}
        tasks: {type: array, items: {$ref: '#/components/schemas/Row'}}
        absences: {type: array, items: {$ref: '#/components/schemas/Absence'}}
    Span:
      type: object
      required: [start, end]
      properties:
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
    WorkingTimes:
      type: object
      required: [from, to, patterns, staff]
      properties:
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        patterns: {type: array, items: {type: array, items: {$ref: '#/components/schemas/Span'}}, description: Lists of working spans. People with the same hours share one.}
        staff: {type: array, items: {$ref: '#/components/schemas/PersonTime'}}
    PersonTime:
      type: object
      required: [id, pattern, absences]
      properties:
        id: {type: string}
        pattern: {type: integer, description: An index into patterns. Holidays and absences are already cut out.}
        absences: {type: array, items: {$ref: '#/components/schemas/Span'}}
    Load:
      type: object
      required: [weeks, staff]
      properties:
        weeks: {type: array, items: {type: string, format: date}, description: The Monday of each week.}
        staff: {type: array, items: {$ref: '#/components/schemas/PersonLoad'}}
    PersonLoad:
      type: object
      required: [id, name, planned, available]
      properties:
        id: {type: string}
        name: {type: string}
        planned: {type: array, items: {type: integer}, description: For each week.}
        available: {type: array, items: {type: integer}, description: 'For each week, times their capacity.'}
    Version:
      type: object
      required: [version, createdAt, cause, response, robustness, moved, reassigned]
      properties:
        version: {type: integer}
        createdAt: {type: string, format: date-time}
        cause: {type: string, description: In words.}
        response: {type: string, enum: [admitted, improved, absorbed, repaired, replanned]}
        objective: {type: number, description: For planners only.}
        robustness: {type: number}
        moved: {type: integer}
        reassigned: {type: integer}
    Plan:
      type: object
      required: [format, version, status, solveMillis, robustness, start, zone, projects, staff, tasks, busy, warnings, parked, violations]
      properties:
        format: {type: integer}
        version: {type: integer}
        createdAt: {type: string, format: date-time}
        cause: {type: string}
        response: {type: string, enum: [admitted, improved, absorbed, repaired, replanned]}
        status: {type: string, enum: [optimal, feasible, infeasible, unknown]}
        objective: {type: number, description: For planners only.}
        lowerBound: {type: number, description: For planners only.}
        moved: {type: integer}
        reassigned: {type: integer}
        solveMillis: {type: integer}
        robustness: {type: number}
        start: {type: string, format: date-time, description: Nothing new is planned before this.}
        zone: {type: string}
        projects: {type: array, items: {$ref: '#/components/schemas/Project'}, description: 'By risk, the worst first.'}
        staff: {type: array, items: {$ref: '#/components/schemas/Member'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/Row'}}
        busy: {type: array, items: {$ref: '#/components/schemas/Busy'}, description: Work on projects that the caller may not read.}
        warnings: {type: array, items: {type: string}}
        parked: {type: array, items: {$ref: '#/components/schemas/Parked'}}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}}
    Project:
      type: object
      required: [id, name, status, lateWeight, robustness]
      properties:
        id: {type: string}
        name: {type: string}
        status: {type: string, enum: [planned, late, blocked]}
        release: {type: string, format: date-time}
        due: {type: string, format: date-time}
        deadline: {type: string, format: date-time}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        lateMinutes: {type: integer, description: Elapsed minutes from due to end. Negative is time to spare.}
        lateWeight: {type: number}
        robustness: {type: number}
    Member:
      type: object
      required: [id, name, capacity]
      properties:
        id: {type: string}
        name: {type: string}
        capacity: {type: integer}
    Row:
      type: object
      required: [project, projectName, task, name, activityId, assignee, start, end, work, buffer, bufferEnd, after, tentative, critical, inProgress]
      properties:
        project: {type: string}
        projectName: {type: string}
        task: {type: string}
        name: {type: string}
        activityId: {type: string}
        processInstanceId: {type: string, description: The instance that the task lives in. For a called process it is not the project.}
        taskId: {type: string, description: Once the task is open.}
        assignee: {type: string}
        operator: {type: integer}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        work: {type: integer, description: The assignee's working minutes that remain.}
        buffer: {type: integer, description: Working minutes.}
        bufferEnd: {type: string, format: date-time, description: When the buffer runs out.}
        after: {type: array, items: {type: string}, description: Its predecessors in the project.}
        tentative: {type: boolean}
        critical: {type: boolean, description: Whether it is on the chain that decides the end of a project.}
        inProgress: {type: boolean}
        pin: {$ref: '#/components/schemas/Pin'}
    Busy:
      type: object
      required: [assignee, start, end]
      properties:
        assignee: {type: string}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
    Parked:
      type: object
      required: [project, task, name, cause, reason, fix]
      properties:
        project: {type: string}
        task: {type: string}
        name: {type: string}
        projectName: {type: string}
        cause: {$ref: '#/components/schemas/TaskKey', description: The task that nobody can do.}
        reason: {type: string}
        fix: {type: string}
    TaskKey:
      type: object
      required: [project, task]
      properties:
        project: {type: string}
        task: {type: string}
    Violation:
      type: object
      required: [rule, project, task, minutes, reason, fix]
      properties:
        rule: {type: string}
        project: {type: string}
        task: {type: string}
        other: {type: string}
        minutes: {type: integer}
        reason: {type: string}
        fix: {type: string}
    Pin:
      type: object
      properties:
        assignee: {type: string}
        start: {type: string, format: date-time}
    Progress:
      type: object
      required: [remaining]
      properties:
        remaining: {type: string, description: 'Working time, such as 6h or 1.5d.'}
    Changes:
      type: object
      required: [projects, tasks, troubles]
      properties:
        from: {type: integer, description: The older version. Left out for a trial.}
        to: {type: integer}
        projects: {type: array, items: {$ref: '#/components/schemas/ProjectChange'}, description: Every project in either plan.}
        tasks: {type: array, items: {$ref: '#/components/schemas/TaskChange'}, description: Only those that differ.}
        troubles: {type: array, items: {type: string}, description: 'What the newer plan parks or breaks, and the older one does not.'}
    ProjectChange:
      type: object
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string}
        due: {type: string, format: date-time}
        endBefore: {type: string, format: date-time}
        endAfter: {type: string, format: date-time}
        statusBefore: {type: string, enum: [planned, late, blocked]}
        statusAfter: {type: string, enum: [planned, late, blocked]}
    TaskChange:
      type: object
      required: [project, projectName, task, name, change]
      properties:
        project: {type: string}
        projectName: {type: string}
        task: {type: string}
        name: {type: string}
        change: {type: string, enum: [added, removed, moved, reassigned]}
        before: {$ref: '#/components/schemas/Placement'}
        after: {$ref: '#/components/schemas/Placement'}
    Placement:
      type: object
      required: [assignee, start, end]
      properties:
        assignee: {type: string}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
    Why:
      type: object
      required: [person, time, candidates]
      properties:
        person: {type: string, description: 'Why this person, as a sentence.'}
        time: {type: string, description: 'Why then, as a sentence.'}
        waitsFor: {$ref: '#/components/schemas/TaskKey', description: The task that it waits for longest.}
        candidates: {type: array, items: {$ref: '#/components/schemas/Candidate'}, description: Who else could do it.}
    Candidate:
      type: object
      required: [id, name, work]
      properties:
        id: {type: string}
        name: {type: string}
        work: {type: integer, description: Their working minutes for it.}
        end: {type: string, format: date-time, description: When they would end it with nothing else moved.}
    Trial:
      description: Any mix of changes.
      type: object
      properties:
        addStaff: {type: array, items: {$ref: '#/components/schemas/Person'}}
        removeStaff: {type: array, items: {type: string}}
        absences: {type: array, items: {$ref: '#/components/schemas/TrialAbsence'}}
        dates: {type: array, items: {$ref: '#/components/schemas/TrialDates'}}
        pins: {type: array, items: {$ref: '#/components/schemas/TrialPin'}}
        addProjects: {type: array, items: {$ref: '#/components/schemas/TrialProject'}}
    TrialAbsence:
      type: object
      required: [person, from, to]
      properties:
        person: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        hours: {type: string}
    TrialDates:
      type: object
      required: [project]
      properties:
        project: {type: string}
        release: {type: string}
        due: {type: string, description: 'A moment, or a bare date for the end of that day.'}
        deadline: {type: string}
    TrialPin:
      description: With neither assignee nor start, it lifts the pin.
      type: object
      required: [project, task]
      properties:
        project: {type: string}
        task: {type: string}
        assignee: {type: string}
        start: {type: string, format: date-time}
    TrialProject:
      type: object
      required: [processDefinitionKey]
      properties:
        processDefinitionKey: {type: string, description: The latest version of this model is planned from its start.}
        name: {type: string}
        release: {type: string}
        due: {type: string}
        lateWeight: {type: number}
    Remedy:
      type: object
      required: [description, minutesGained, end, onTime, othersDelayedMinutes]
      properties:
        description: {type: string}
        minutesGained: {type: integer}
        end: {type: string, format: date-time}
        onTime: {type: boolean}
        othersDelayedMinutes: {type: integer, description: The lateness that it adds to other projects.}
    Forecast:
      type: object
      required: [version, runs, projects]
      properties:
        version: {type: integer}
        runs: {type: integer}
        projects: {type: array, items: {$ref: '#/components/schemas/ProjectForecast'}}
    ProjectForecast:
      type: object
      required: [id, name, p50, p80, p95, onTimeChance]
      properties:
        id: {type: string}
        name: {type: string}
        due: {type: string, format: date-time}
        p50: {type: string, format: date-time}
        p80: {type: string, format: date-time}
        p95: {type: string, format: date-time}
        onTimeChance: {type: number}
    Insights:
      type: object
      required: [activities, branches, skills, people]
      properties:
        activities: {type: array, items: {$ref: '#/components/schemas/ActivityInsight'}}
        branches: {type: array, items: {$ref: '#/components/schemas/BranchInsight'}}
        skills: {type: array, items: {$ref: '#/components/schemas/Bottleneck'}}
        people: {type: array, items: {$ref: '#/components/schemas/Bottleneck'}}
    ActivityInsight:
      type: object
      required: [process, activity, name, samples, estimate, actual, waiting]
      properties:
        process: {type: string}
        activity: {type: string}
        name: {type: string}
        samples: {type: integer}
        estimate: {type: integer}
        actual: {type: integer, description: The median working minutes.}
        waiting: {type: integer, description: The median working minutes from opening to start.}
    BranchInsight:
      type: object
      required: [process, gateway, flow, name, samples, share]
      properties:
        process: {type: string}
        gateway: {type: string}
        flow: {type: string}
        name: {type: string}
        samples: {type: integer}
        share: {type: number}
    Bottleneck:
      type: object
      required: [id, samples, waiting]
      properties:
        id: {type: string}
        samples: {type: integer}
        waiting: {type: integer, description: 'The working minutes that tasks waited, in all.'}
    TradeOffPoint:
      type: object
      required: [slack, robustness, end]
      properties:
        slack: {type: number, description: 'A share, such as 0.1.'}
        robustness: {type: number}
        end: {type: string, format: date-time}
