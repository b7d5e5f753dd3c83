package com.example.helpdesk;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless Chromium from the PATH, which can reach no host but this one. */
final class Chromium implements AutoCloseable {

    private final ChromeDriver driver;
    private final String root;

    Chromium(String root) {
        this.root = root;
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    Chromium visit(String path) {
        driver.get(root + path);
        return this;
    }

    Chromium fill(String id, String text) {
        driver.findElement(By.id(id)).sendKeys(text);
        return this;
    }

    Chromium press(String id) {
        return leaveBy(driver.findElement(By.id(id)));
    }

    Chromium follow(String linkText) {
        return leaveBy(driver.findElement(By.linkText(linkText)));
    }

    /** Waits for an element to be there, and to contain the text. */
    Chromium waitFor(String selector, String text) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() ->
                        driver.findElement(By.cssSelector(selector)).getText().contains(text));
        return this;
    }

    /** Lays pages out this many pixels wide, which may be less than a window can be. */
    Chromium narrowTo(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", true));
        return this;
    }

    boolean scrollsSideways(String selector) {
        return Boolean.TRUE.equals(driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].some(box => box.scrollWidth > box.clientWidth)",
                selector));
    }

    String path() {
        return URI.create(driver.getCurrentUrl()).getPath();
    }

    String text() {
        return driver.findElement(By.tagName("body")).getText();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Chromium leaveBy(WebElement element) {
        driver.executeScript("window.leaving = true");
        element.click();
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> Boolean.TRUE.equals(
                        driver.executeScript("return !window.leaving && document.readyState === 'complete'")));
        return this;
    }

    /** A missing program skips the test, or fails it when {@code CI=true}. */
    private static File program(String name) {
        Optional<File> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        if (program.isEmpty() && !Boolean.parseBoolean(System.getenv("CI"))) {
            System.out.println("[SKIPPED] The program " + name + " is missing");
            Assumptions.abort(name + " is missing");
        }
        return program.orElseThrow(
                () -> new AssertionError(name + " is missing, and CI=true allows no skipped prerequisite"));
    }
}
