// The parts of openapi.yaml that the plugins read. Moments are ISO text, and lengths of time are minutes.

/** @typedef {{staffId?: string, planner: boolean, tenants: string[], now: string, zone: string}} Caller */

/** @typedef {{from: string, to: string, hours?: string}} Absence */
/** @typedef {{from: string, calendar: string}} CalendarChange */
/** @typedef {{id: string, zone?: string, week?: Record<string, string[]>, holidays?: string[]}} Calendar */
/** @typedef {{calendars?: Calendar[], staff?: Person[]}} Roster */
/** @typedef {{kind: string, name: string, change: "added" | "removed" | "changed", details: string[]}} RosterEdit */
/** @typedef {{changes: RosterEdit[], warnings: string[]}} RosterChange */

/**
 * @typedef {object} Person
 * @property {string} id
 * @property {string} [name]
 * @property {string} [calendar]
 * @property {number} [capacity]
 * @property {number} [hourlyCost]
 * @property {Record<string, number>} [skills]
 * @property {Absence[]} [absences]
 * @property {CalendarChange[]} [calendarChanges]
 * @property {string} [joins]
 * @property {string} [leaves]
 */

/** @typedef {{start: string, end: string}} Span */
/** @typedef {{to: string, patterns: Span[][], staff: {id: string, pattern: number, absences: Span[]}[]}} WorkingTimes */
/** @typedef {{weeks: string[], staff: {id: string, planned: number[], available: number[]}[]}} Load */

/** @typedef {"planned" | "late" | "blocked"} Status */
/** @typedef {"admitted" | "improved" | "absorbed" | "repaired" | "replanned"} PlanResponse */
/** @typedef {{assignee?: string, start?: string}} Pin */
/** @typedef {{id: string, name: string, capacity: number}} Member */
/** @typedef {Span & {assignee: string}} Placement */
/** @typedef {{project: string, task: string, reason: string, fix: string}} Trouble */

/**
 * @typedef {object} Version
 * @property {number} version
 * @property {string} createdAt
 * @property {string} cause
 * @property {PlanResponse} response
 * @property {number} robustness
 * @property {number} moved
 * @property {number} reassigned
 */

/**
 * @typedef {object} Plan
 * @property {number} version
 * @property {string} [createdAt]
 * @property {string} [cause]
 * @property {string} start
 * @property {Project[]} projects the worst first
 * @property {Member[]} staff
 * @property {Row[]} tasks
 * @property {Placement[]} busy
 * @property {string[]} warnings
 * @property {(Trouble & {cause: {project: string, task: string}})[]} parked
 * @property {Trouble[]} violations
 */

/**
 * @typedef {object} Project
 * @property {string} id
 * @property {string} name
 * @property {Status} status
 * @property {string} [release]
 * @property {string} [due]
 * @property {string} [deadline]
 * @property {string} [end]
 * @property {number} [lateMinutes] negative for time to spare
 * @property {number} robustness
 */

/**
 * @typedef {object} Row
 * @property {string} project
 * @property {string} projectName
 * @property {string} task
 * @property {string} name
 * @property {string} activityId
 * @property {string} [processInstanceId]
 * @property {string} [taskId] once the task is open
 * @property {string} assignee
 * @property {string} start
 * @property {string} end
 * @property {number} work
 * @property {number} buffer
 * @property {string} bufferEnd
 * @property {string[]} after
 * @property {boolean} tentative
 * @property {boolean} critical
 * @property {boolean} inProgress
 * @property {Pin} [pin]
 */

/** @typedef {{version: number, tasks: Row[], absences: Absence[]}} Agenda */
/** @typedef {{id: string, name: string, work: number, end: string}} Candidate */
/** @typedef {{person: string, time: string, waitsFor?: {project: string, task: string}, candidates: Candidate[]}} Why */

/** @typedef {{projects: ProjectChange[], tasks: TaskChange[], troubles: string[]}} Changes */
/** @typedef {{projectName: string, name: string, change: string, before?: Placement, after?: Placement}} TaskChange */

/**
 * @typedef {object} ProjectChange
 * @property {string} name
 * @property {string} [due]
 * @property {string} [endBefore]
 * @property {string} [endAfter]
 * @property {Status} [statusBefore]
 * @property {Status} [statusAfter]
 */

/**
 * @typedef {object} Trial
 * @property {Person[]} [addStaff]
 * @property {string[]} [removeStaff]
 * @property {(Absence & {person: string})[]} [absences]
 * @property {{project: string, release?: string, due?: string, deadline?: string}[]} [dates]
 * @property {(Pin & {project: string, task: string})[]} [pins]
 * @property {{processDefinitionKey: string, name?: string, release?: string, due?: string}[]} [addProjects]
 */

/**
 * @typedef {object} Remedy
 * @property {string} description
 * @property {number} minutesGained
 * @property {string} end
 * @property {boolean} onTime
 * @property {number} othersDelayedMinutes
 */

/**
 * @typedef {object} ProjectForecast
 * @property {string} id
 * @property {string} name
 * @property {string} [due]
 * @property {string} p50
 * @property {string} p80
 * @property {string} p95
 * @property {number} onTimeChance
 */

/** @typedef {{runs: number, projects: ProjectForecast[]}} Forecast */
/** @typedef {{slack: number, robustness: number, end: string}} TradeOffPoint */

/** @typedef {{process: string, name: string, samples: number, estimate: number, actual: number, waiting: number}} ActivityInsight */
/** @typedef {{process: string, gateway: string, name: string, samples: number, share: number}} BranchInsight */
/** @typedef {{id: string, samples: number, waiting: number}} Bottleneck */
/** @typedef {{activities: ActivityInsight[], branches: BranchInsight[], skills: Bottleneck[], people: Bottleneck[]}} Insights */

export {};
