package org.motebed.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.motebed.testkit.Outside;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.w3c.dom.Element;

/** Headless Chromium, showing a report from a file or the dashboard. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;
    private final Path folder;

    public Browser(Path folder) {
        this.folder = folder;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Outside.program("chromium").toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update", "--window-size=1100,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                folder.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Outside.program("chromedriver").toFile())
                        .build(),
                options);
    }

    /** Pages stay under {@code target}, for a person to look at. */
    void show(String name, String html) throws IOException {
        Path page = Files.createDirectories(Path.of("target/pages")).resolve(name + ".html");
        driver.get(Files.writeString(page, html).toUri().toString());
        assertQuiet();
    }

    /** An error in a script, or an attempt to load anything, would be logged. */
    public void assertQuiet() {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    WebElement figure(String id) {
        return find(selectorOf(id));
    }

    /** The text that a plot draws. */
    List<String> words(String id) {
        return strings("return [...document.querySelectorAll(arguments[0] + ' text')].map(t => t.textContent)", id);
    }

    /** The points of all series with a name, each as "x y", leaving out gaps. */
    List<String> points(String id, String name) {
        return strings("""
                const round = (value) => Math.round(value * 1e4) / 1e4;
                return echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .plot')).getOption().series
                    .filter((series) => series.name === arguments[1])
                    .flatMap((series) => series.data.map((point) => point.value ?? point))
                    .filter(([x, y]) => y !== null)
                    .map((point) => point.map(round).join(' '));
                """, id, name);
    }

    /** Presses a plot's button, and parses the file that this saves. */
    Element save(String id, String fileName) throws Exception {
        figure(id).findElement(By.tagName("button")).click();
        Path file = folder.resolve(fileName);
        await(() -> file.toFile().length() > 0);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    public static void await(BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private List<String> strings(String script, String id, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of(selectorOf(id)));
        arguments.addAll(List.of(more));
        return ((List<?>) driver.executeScript(script, arguments.toArray()))
                .stream().map(String::valueOf).toList();
    }

    private static String selectorOf(String id) {
        return "figure[data-id='" + id + "']";
    }
}
