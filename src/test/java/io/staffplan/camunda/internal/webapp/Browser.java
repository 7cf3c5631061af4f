package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.util.Files.newTemporaryFolder;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.util.FileSystemUtils;

/** Uses the web apps as a person does: by the words on the screen. Each step waits until it is possible. */
public final class Browser implements AutoCloseable {
    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("staffplan.browser.seconds", 40));
    /** What can be used: the top dialog if one is open, and otherwise the page. */
    private static final String SCOPE = "([...document.querySelectorAll('dialog[open]')].at(-1) ?? document)";

    /** In one step, because the form moves the focus shortly after it appears, which would split typed keys. */
    private static final String SIGN_IN = """
            const form = document.forms.signinForm;
            for (const input of form.querySelectorAll('input')) {
              input.value = arguments[0];
              input.dispatchEvent(new Event('input'));
            }
            form.requestSubmit();""";

    private final Path downloads = newTemporaryFolder().toPath();
    private final ChromeDriver driver = Chromium.start(downloads);
    private final String serverUrl;
    private String login = "";

    public Browser(String serverUrl) {
        this.serverUrl = serverUrl;
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        command("Emulation.setTimezoneOverride", Map.of("timezoneId", ZONE.getId()));
        resize(1280, 800);
    }

    public void resize(int width, int height) {
        command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Logs in with the user's id as password, unless that user is in that app already. */
    public void logIn(String app, String user) {
        if (login.equals(app + user)) {
            return;
        }
        driver.get("about:blank");
        command("Network.clearBrowserCookies", Map.of());
        driver.get(serverUrl + "/camunda/app/" + app + "/default/#/login");
        eventually(() -> script(SIGN_IN, user));
        find("[cam-if-logged-in] li a");
        login = app + user;
        // Before the login, the web app's own question about the session is answered with 404.
        assertThat(consoleErrors()).noneMatch(error -> error.contains("staffplan"));
    }

    /** Follows an address within the app, such as {@code #/staffing}. */
    public void go(String hash) {
        script("location.hash = arguments[0]", hash);
    }

    /** Clicks the first link, button or label with this text or accessible name. */
    public void click(String text) {
        eventually(
                () -> byWords("a, button, label, summary, [aria-label]", text).click());
    }

    /** Clicks the first element that matches a selector and whose accessible name or text holds some words. */
    public void click(String selector, String words) {
        eventually(() -> find(selector, words).click());
    }

    public WebElement find(String selector) {
        return find(selector, "");
    }

    public WebElement find(String selector, String words) {
        String search = "return [..." + SCOPE + ".querySelectorAll(arguments[0])].find(each => each.checkVisibility()"
                + " && `${each.ariaLabel} ${each.innerText}`.includes(arguments[1]))";
        return await(selector + " with \"" + words + "\"", () -> (WebElement) script(search, selector, words));
    }

    /** Fills the last field with this label, which in a list is the one just added. */
    public void fill(String label, Object value) {
        String search = "return [..." + SCOPE
                + ".querySelectorAll('label')].findLast(each => each.innerText === arguments[0])?.control";
        WebElement field = await("the field " + label, () -> (WebElement) script(search, label));
        if (field.getTagName().equals("select")) {
            field.findElement(By.xpath("option[starts-with(., \"" + value + "\")]"))
                    .click();
        } else if (value instanceof String text) {
            field.clear();
            field.sendKeys(text);
        } else if (value instanceof Path file) {
            field.sendKeys(file.toString());
        } else {
            // The keys for a date depend on the machine's language.
            script("arguments[0].value = arguments[1]", field, value.toString());
        }
    }

    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** The visible text of each match, with its white space folded. */
    public List<String> texts(String selector) {
        String read = "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility())"
                + ".map(each => each.innerText.replace(/\\s+/g, ' ').trim())";
        return ((List<?>) script(read, selector)).stream().map(String::valueOf).toList();
    }

    /** Waits until one match holds all of the words. */
    public void sees(String selector, String... words) {
        eventually(() -> assertThat(texts(selector))
                .as(selector)
                .anySatisfy(text -> assertThat(text).contains(words)));
    }

    public void seesNo(String selector) {
        eventually(() -> assertThat(texts(selector)).as(selector).isEmpty());
    }

    /** Clicks a link, and returns the content of the file that the browser saves. */
    public String download(String link, String fileEnding) {
        click(link);
        File file = await(
                "a file that ends in " + fileEnding,
                () -> Stream.of(downloads.toFile().listFiles())
                        .filter(each -> each.getName().endsWith(fileEnding) && each.length() > 0)
                        .findFirst()
                        .orElse(null));
        String content = contentOf(file, "UTF-8");
        FileSystemUtils.deleteRecursively(file);
        return content;
    }

    /** Makes requests fail as if the network were down. Without patterns, all succeed again. */
    public void block(String... urlPatterns) {
        command("Network.enable", Map.of());
        command("Network.setBlockedURLs", Map.of("urls", List.of(urlPatterns)));
    }

    /** The errors since the last call. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    public void screenshot(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Runs a function body in the page. A promise that it returns is awaited. */
    public Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    public static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(PATIENCE)
                .ignoreExceptions()
                .untilAsserted(assertion);
    }

    @Override
    public void close() {
        driver.quit();
        FileSystemUtils.deleteRecursively(downloads.toFile());
    }

    private WebElement byWords(String selector, String text) {
        String search = "return [..." + SCOPE + ".querySelectorAll(arguments[0])].find(each => each.checkVisibility()"
                + " && [each.ariaLabel, each.innerText.trim()].includes(arguments[1]))";
        WebElement element = (WebElement) script(search, selector, text);
        assertThat(element).as("something to click named \"%s\"", text).isNotNull();
        return element;
    }

    private static <T> T await(String what, Callable<@Nullable T> search) {
        AtomicReference<T> found = new AtomicReference<>();
        eventually(() -> {
            found.set(search.call());
            assertThat(found.get()).as(what).isNotNull();
        });
        return found.get();
    }

    private void command(String name, Map<String, Object> parameters) {
        driver.executeCdpCommand(name, parameters);
    }
}
