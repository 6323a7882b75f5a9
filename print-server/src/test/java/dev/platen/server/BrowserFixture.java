package dev.platen.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The web page in headless Chromium. Its tests are skipped where chromium and chromedriver are not on the PATH. */
abstract class BrowserFixture extends ServerFixture {
    private static final String INK = """
            const image = document.getElementById("preview");
            if (!image.complete || !image.naturalWidth || document.querySelector(".stale")) return -1;
            const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
            canvas.drawImage(image, 0, 0);
            return canvas.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data.filter(v => v < 128).length;
            """;

    static ChromeDriver browser;

    @BeforeAll
    static void startBrowser() {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && driver.isPresent(), "chromium and chromedriver are not installed");
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,900",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @BeforeEach
    void openPage() throws Exception {
        start();
        browser.get(url("/"));
        until(() -> ink() > 0);
    }

    /** Each test gets a new tab, since a tab keeps its edits. */
    @AfterEach
    void replaceTab() {
        String used = browser.getWindowHandle();
        String fresh = browser.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        browser.switchTo().window(used).close();
        browser.switchTo().window(fresh);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
            browser = null;
        }
    }

    void open(Path folder, String job) throws Exception {
        find("#file")
                .sendKeys(Files.writeString(folder.resolve("job.prn"), job, StandardCharsets.ISO_8859_1)
                        .toString());
    }

    void type(String job) {
        find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"), job);
    }

    long ink() {
        return (Long) browser.executeScript(INK);
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** The text of every element that a selector finds. */
    List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Presses a button or follows a link by keyboard, once it is there. */
    void press(String label) {
        until(() -> {
            find("[aria-label='" + label + "']").sendKeys(Keys.ENTER);
            return true;
        });
    }

    void until(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofMinutes(1), Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                .until(page -> condition.getAsBoolean());
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
