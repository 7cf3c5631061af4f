package io.staffplan.planning;

import io.staffplan.model.PublicApi;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * The plugin's settings, as users type them. A JavaBean of text and numbers, so that Spring Boot, {@code
 * camunda.cfg.xml} and {@code bpm-platform.xml} can all fill it. It is read and checked once, when the engine is built.
 */
@PublicApi
public class StaffplanSettings {
    /** Keys of processes that are planned although their models have no staffing properties. */
    private List<String> processes = new ArrayList<>();

    /** The work of a user task that has no estimate. A day is 8 working hours. */
    private String defaultWork = "4h";

    /** Whether working times measured in history replace the estimates. */
    private boolean measuredDurations;

    /** The time zone of people without a calendar, and of bare dates. The JVM's zone unless set. */
    private String zone = ZoneId.systemDefault().getId();

    /** What the plan minimises: tardiness, earliness-tardiness, flowtime, makespan or cost. */
    private String objective = "tardiness";

    /** When a task gets its planned assignee: at-once, frozen-window or never. */
    private String assign = "at-once";

    /** The same choice for models that are planned only because "processes" lists them. */
    private String assignListed = "never";

    /** Work that is due to start within this elapsed time keeps its person. */
    private String frozenWindow = "4h";

    /** The share of each project's remaining duration that may be spent on buffers. */
    private String slack = "10%";

    /** The elapsed time for which an open incident holds up what follows it. */
    private String incidentTime = "4h";

    /** How changes are answered: balanced, shift-only or from-scratch. */
    private String policy = "balanced";

    /** The lateness, in elapsed time at weight 1, that must be saved to justify giving a task to somebody else. */
    private String reassignCost = "4h";

    /** The lateness, likewise, that it is worth to keep somebody busy for an hour now, while a crowded portfolio is late. */
    private String idleCost = "8h";

    /** Whether each project's forecast is kept in its variables. */
    private boolean forecast = true;

    /** The name of the solver. */
    private String solver = "auto";

    /** The solver's threads. */
    private int threads = 1;

    /** The solver's seed. */
    private long seed = 1;

    /** If above 0, each search takes this many steps whatever the time, which makes plans repeatable. */
    private long iterations;

    /** How long the solver may take to fit a new project in. */
    private String admitTime = "150ms";

    /** How long the solver may take to answer a change. */
    private String replanTime = "700ms";

    /** How long the solver looks for a better plan once a change has been answered; 0s for never. */
    private String improveTime = "10s";

    /** Whether this node plans in the background. At least one node of a cluster must. */
    private boolean worker = true;

    /** How often the worker looks for changes that no event announces. */
    private String pollInterval = "30s";

    /** How long a silent node keeps the right to plan before another takes over. */
    private String leaseTime = "20s";

    /** How long old versions of the plan and the roster are kept. */
    private String retention = "30d";

    /** The most versions of the plan that are kept, however young. */
    private int retainedVersions = 1000;

    /** The Camunda group whose members may change the roster and pins, and see costs. */
    private String plannerGroup = "planners";

    public List<String> getProcesses() {
        return processes;
    }

    public void setProcesses(List<String> processes) {
        this.processes = processes;
    }

    public String getDefaultWork() {
        return defaultWork;
    }

    public void setDefaultWork(String defaultWork) {
        this.defaultWork = defaultWork;
    }

    public boolean isMeasuredDurations() {
        return measuredDurations;
    }

    public void setMeasuredDurations(boolean measuredDurations) {
        this.measuredDurations = measuredDurations;
    }

    public String getZone() {
        return zone;
    }

    public void setZone(String zone) {
        this.zone = zone;
    }

    public String getObjective() {
        return objective;
    }

    public void setObjective(String objective) {
        this.objective = objective;
    }

    public String getAssign() {
        return assign;
    }

    public void setAssign(String assign) {
        this.assign = assign;
    }

    public String getAssignListed() {
        return assignListed;
    }

    public void setAssignListed(String assignListed) {
        this.assignListed = assignListed;
    }

    public String getFrozenWindow() {
        return frozenWindow;
    }

    public void setFrozenWindow(String frozenWindow) {
        this.frozenWindow = frozenWindow;
    }

    public String getSlack() {
        return slack;
    }

    public void setSlack(String slack) {
        this.slack = slack;
    }

    public String getIncidentTime() {
        return incidentTime;
    }

    public void setIncidentTime(String incidentTime) {
        this.incidentTime = incidentTime;
    }

    public String getPolicy() {
        return policy;
    }

    public void setPolicy(String policy) {
        this.policy = policy;
    }

    public String getReassignCost() {
        return reassignCost;
    }

    public void setReassignCost(String reassignCost) {
        this.reassignCost = reassignCost;
    }

    public String getIdleCost() {
        return idleCost;
    }

    public void setIdleCost(String idleCost) {
        this.idleCost = idleCost;
    }

    public boolean isForecast() {
        return forecast;
    }

    public void setForecast(boolean forecast) {
        this.forecast = forecast;
    }

    public String getSolver() {
        return solver;
    }

    public void setSolver(String solver) {
        this.solver = solver;
    }

    public int getThreads() {
        return threads;
    }

    public void setThreads(int threads) {
        this.threads = threads;
    }

    public long getSeed() {
        return seed;
    }

    public void setSeed(long seed) {
        this.seed = seed;
    }

    public long getIterations() {
        return iterations;
    }

    public void setIterations(long iterations) {
        this.iterations = iterations;
    }

    public String getAdmitTime() {
        return admitTime;
    }

    public void setAdmitTime(String admitTime) {
        this.admitTime = admitTime;
    }

    public String getReplanTime() {
        return replanTime;
    }

    public void setReplanTime(String replanTime) {
        this.replanTime = replanTime;
    }

    public String getImproveTime() {
        return improveTime;
    }

    public void setImproveTime(String improveTime) {
        this.improveTime = improveTime;
    }

    public boolean isWorker() {
        return worker;
    }

    public void setWorker(boolean worker) {
        this.worker = worker;
    }

    public String getPollInterval() {
        return pollInterval;
    }

    public void setPollInterval(String pollInterval) {
        this.pollInterval = pollInterval;
    }

    public String getLeaseTime() {
        return leaseTime;
    }

    public void setLeaseTime(String leaseTime) {
        this.leaseTime = leaseTime;
    }

    public String getRetention() {
        return retention;
    }

    public void setRetention(String retention) {
        this.retention = retention;
    }

    public int getRetainedVersions() {
        return retainedVersions;
    }

    public void setRetainedVersions(int retainedVersions) {
        this.retainedVersions = retainedVersions;
    }

    public String getPlannerGroup() {
        return plannerGroup;
    }

    public void setPlannerGroup(String plannerGroup) {
        this.plannerGroup = plannerGroup;
    }
}
