package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The web page in headless Chromium. Skipped where chromium and chromedriver are not on the PATH. */
class BrowserTest extends ServerFixture {
    private static final String INK = """
            const image = document.getElementById("preview");
            if (!image.complete || !image.naturalWidth || document.querySelector(".stale")) return -1;
            const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
            canvas.drawImage(image, 0, 0);
            return canvas.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data.filter(v => v < 128).length;
            """;

    private ChromeDriver browser;

    @BeforeEach
    void openPage() throws Exception {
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
        start();
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.get(url("/"));
        until(() -> ink() > 0);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void editingAFormChangesThePreviewAndADiagnosticLeadsToItsLine() {
        type(Jobs.label("A"));
        until(() -> find("#page-note").getText().startsWith("2 × 1 in")
                && ink() > 0
                && find("#summary").getText().equals("None"));
        long oneLetter = ink();

        type(Jobs.label("AAAAAAAA"));
        until(() -> ink() > oneLetter && find("#summary").getText().equals("None"));

        type(Jobs.label("A").replace("2;2;0;0;*BIN*", "99;2;0;0;*BIN*"));
        until(() -> find("#summary").getText().equals("1 error")
                && find("#diagnostics .place").getText().equals("line 6")
                && ink() > 0
                && ink() < oneLetter);
        find("#diagnostics button").sendKeys(Keys.ENTER);
        assertEquals(
                "99;2;0;0;*BIN*",
                browser.executeScript(
                        "const a = document.activeElement; return a.value.slice(a.selectionStart, a.selectionEnd)"));
    }

    @Test
    void aFormsFieldsAreInputs(@TempDir Path folder) throws Exception {
        open(folder, Jobs.FORM);
        until(() -> find("#page-note").getText().startsWith("2 × 1 in") && ink() > 0);
        long empty = ink();

        find("input[name=AF1]").sendKeys("B-12");
        until(() -> ink() > empty);
        find("input[name=AF1]").sendKeys(" is far too long");
        until(() -> "true".equals(find("input[name=AF1]").getDomAttribute("aria-invalid")));
        assertTrue(find("#stage-message").getText().startsWith("AF1: "));
    }

    @Test
    void aBinaryJobIsPagedAndZoomedByKeyboard(@TempDir Path folder) throws Exception {
        // One row of raster with the bytes CR, LF and 0xFF has 3 + 2 + 8 dots, each with three dark channels.
        open(folder, "\033Eone\f\033*t300R\033*r1A\033*b3W\r\n\377\033*rB\033E");
        until(() -> find("#page").getText().equals("1 / 2"));

        find("#stage").sendKeys(Keys.PAGE_DOWN);
        until(() -> find("#page").getText().equals("2 / 2") && ink() == 3 * 13);
        int width = find("#sheet").getSize().getWidth();
        find("#stage").sendKeys("+");
        assertEquals(1.25 * width, find("#sheet").getSize().getWidth(), 2);
    }

    @Test
    void everyExampleRenders() {
        Select examples = new Select(find("#examples"));
        for (WebElement option :
                examples.getOptions().subList(1, examples.getOptions().size() - 1)) {
            String before = find("#preview").getDomProperty("src");
            option.click();
            until(() -> !before.equals(find("#preview").getDomProperty("src")) && ink() > 0);
            assertFalse(find("#summary").getText().matches(".*(error|warning).*"), option.getText());
        }
    }

    @Test
    void aReceivedJobShowsItsNameAsTextAndItsThumbnail() throws Exception {
        print("\033%-12345X@PJL JOB NAME=\"<img src=x>\"\nhello");
        rendered(1);
        find("#jobs-tab").sendKeys(Keys.ENTER);

        until(() -> find("#jobs h2").getText().equals("Job 1 · <img src=x>")
                && "true".equals(find("#jobs img").getDomProperty("complete")));
        assertNotEquals("0", find("#jobs img").getDomProperty("naturalWidth"));
        assertEquals(1, browser.findElements(By.cssSelector("#jobs img")).size());
    }

    private void open(Path folder, String job) throws Exception {
        find("#file")
                .sendKeys(Files.writeString(folder.resolve("job.prn"), job, StandardCharsets.ISO_8859_1)
                        .toString());
    }

    private void type(String job) {
        find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"), job);
    }

    private long ink() {
        return (Long) browser.executeScript(INK);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void until(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofMinutes(1), Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class)
                .until(page -> condition.getAsBoolean());
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
