package io.staffplan.benchmark;

import io.staffplan.app.server.Server;
import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.camunda.internal.webapp.Browser;
import io.staffplan.model.Person;
import io.staffplan.planning.internal.live.Planning;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;
import org.camunda.bpm.model.bpmn.builder.AbstractFlowNodeBuilder;
import org.camunda.bpm.model.bpmn.builder.UserTaskBuilder;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaProperties;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaProperty;
import org.springframework.context.ConfigurableApplicationContext;

/** Times the Staffing page in Chromium, against a real server whose plan has 10,000 tasks. */
public final class ChartBenchmark {
    private static final int PROJECTS = 200;
    private static final int TASKS_EACH = 50;
    private static final int PEOPLE = 200;
    private static final int SKILLS = 5;
    private static final int OPENINGS = 4;

    /** From following the link to the frame after the first bars: all requests, parsing, layout and painting. */
    private static final String OPEN = """
            const frame = () => new Promise(requestAnimationFrame);
            return (async () => {
              const start = performance.now();
              location.hash = '#/staffing';
              while (!document.querySelector('.sp-bar')) await frame();
              await frame();
              const answered = performance.getEntriesByType('resource').findLast((each) => each.name.includes('working-time'));
              performance.clearResourceTimings();
              return `${Math.round(performance.now() - start)} ms, of which ${Math.round(performance.now() - answered.responseEnd)} after the last answer`;
            })();""";

    /** Scrolls by some pixels in each of 120 frames. */
    private static final String SCROLL = """
            const [right, down] = arguments;
            const chart = document.querySelector('.sp-gantt');
            const frame = () => new Promise(requestAnimationFrame);
            return (async () => {
              chart.scrollTo(0, 0);
              await frame();
              const gaps = [];
              for (let last = await frame(); gaps.length < 120; ) {
                chart.scrollBy(right, down);
                const now = await frame();
                gaps.push(now - last);
                last = now;
              }
              gaps.sort((one, other) => one - other);
              return `median frame ${gaps[60].toFixed(1)} ms, 95th percentile ${gaps[114].toFixed(1)} ms,`
                + ` ${chart.querySelectorAll('.sp-bar').length} bars in the page, ended at ${chart.scrollLeft}, ${chart.scrollTop}`;
            })();""";

    private ChartBenchmark() {}

    public static void main(String[] arguments) {
        List<String> settings = List.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--spring.datasource.url=jdbc:h2:mem:chart",
                "--camunda.bpm.admin-user.id=planner",
                "--camunda.bpm.admin-user.password=planner",
                "--camunda.bpm.job-execution.enabled=false",
                "--staffplan.worker=false",
                "--staffplan.improve-time=0s");
        try (ConfigurableApplicationContext server = Server.start(false, settings);
                Browser browser = new Browser(
                        "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port"))) {
            System.out.println(planPortfolio(server.getBean(ProcessEngine.class)) + " tasks, " + PEOPLE
                    + " people, 1920 by 1080 pixels");
            browser.resize(1920, 1080);
            browser.logIn("cockpit", "planner");
            for (int opening = 1; opening <= OPENINGS; opening++) {
                browser.go("#/decisions");
                browser.seesNo(".sp");
                browser.script("performance.clearResourceTimings()");
                System.out.println("Opening " + opening + ": " + browser.script(OPEN));
            }
            System.out.println("Down:         " + browser.script(SCROLL, 0, 30));
            System.out.println("Sideways:     " + browser.script(SCROLL, 30, 0));
            browser.click("Fit");
            System.out.println("Down, fitted: " + browser.script(SCROLL, 0, 30));
        }
    }

    private static int planPortfolio(ProcessEngine engine) {
        Planning planning = Plannings.of(engine);
        List<Person> staff = IntStream.range(0, PEOPLE)
                .mapToObj(index -> Person.builder("person" + index)
                        .skills(Map.of("skill" + index % SKILLS, 1.0))
                        .build())
                .toList();
        planning.portfolio(null).updateRoster(roster -> roster.withStaff(staff));
        engine.getRepositoryService()
                .createDeployment()
                .addModelInstance("chain.bpmn", chain())
                .deploy();
        for (int project = 0; project < PROJECTS; project++) {
            String due = LocalDate.now().plusDays(120 + project / 2).toString();
            engine.getRuntimeService()
                    .startProcessInstanceByKey("chain", "Project " + project, Map.of("staffingDue", due));
        }
        planning.planNow();
        return planning.portfolio(null).plan().orElseThrow().plan().tasks().size();
    }

    private static BpmnModelInstance chain() {
        SplittableRandom random = new SplittableRandom(1);
        AbstractFlowNodeBuilder<?, ?> last =
                Bpmn.createExecutableProcess("chain").startEvent();
        for (int step = 0; step < TASKS_EACH; step++) {
            UserTaskBuilder task = last.userTask("step" + step).name("Step " + step);
            CamundaProperties properties = task.getElement().getModelInstance().newInstance(CamundaProperties.class);
            add(properties, "staffing.work", random.nextInt(2, 25) + "h");
            add(properties, "staffing.skill", "skill" + step % SKILLS);
            last = task.addExtensionElement(properties);
        }
        return last.endEvent().done();
    }

    private static void add(CamundaProperties properties, String name, String value) {
        CamundaProperty property = properties.getModelInstance().newInstance(CamundaProperty.class);
        property.setCamundaName(name);
        property.setCamundaValue(value);
        properties.getCamundaProperties().add(property);
    }
}
