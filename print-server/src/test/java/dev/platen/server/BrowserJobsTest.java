package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** The views of the received jobs and of the queues, used by keyboard. */
class BrowserJobsTest extends BrowserFixture {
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

    @Test
    void aJobThatNeedsAStoredFormIsEditedWithItsQueuesMemory() throws Exception {
        print(Jobs.FORM);
        rendered(1);
        print(Jobs.data("B-12"));
        rendered(2);
        find("#jobs-tab").sendKeys(Keys.ENTER);

        press("Edit: job 2");

        until(() -> find("#page-note").getText().endsWith("× 1 in, 300 dpi") && ink() > 0);
        assertEquals("None", find("#summary").getText());
        assertEquals("B-12", find("input[name=AF1]").getDomProperty("value"));
    }

    @Test
    void aJobFromAnOpenConnectionSaysHowItEndedAndIsEditedInTheModeThatItCameIn() throws Exception {
        try (Socket host = new Socket(InetAddress.getLoopbackAddress(), server.rawPort())) {
            host.getOutputStream().write((Jobs.FORM + "~EXECUTE;BIN\n~AF1;*one*\f").getBytes(StandardCharsets.UTF_8));
            rendered(1);
            host.getOutputStream().write("~AF1;*two*\f".getBytes(StandardCharsets.UTF_8));
            rendered(2);
        }
        find("#jobs-tab").sendKeys(Keys.ENTER);
        until(() -> find("#jobs").getText().contains("Ended when the host fell silent"));

        press("Edit: job 2");

        until(() -> "two".equals(find("input[name=AF1]").getDomProperty("value")) && ink() > 0);
        assertEquals("None", find("#summary").getText());
    }

    @Test
    void aFailedJobSaysWhyAndCanBeRenderedAgain() throws Exception {
        print("%PDF-1.7");
        rendered(1);
        find("#jobs-tab").sendKeys(Keys.ENTER);
        until(() -> find("#jobs .reason").getText().contains("PDF"));

        press("Render again: job 1");

        until(() -> texts("#jobs h2").equals(List.of("Job 2", "Job 1")));
    }

    @Test
    void jobsArePagedAndSearchedByTheirText() throws Exception {
        for (int job = 1; job <= 26; job++) {
            print(Jobs.label("crate" + job + "x"));
            rendered(job);
        }
        find("#jobs-tab").sendKeys(Keys.ENTER);
        until(() -> find("#older").isDisplayed());
        find("#older").sendKeys(Keys.ENTER);
        until(() -> texts("#jobs h2").equals(List.of("Job 2", "Job 1")));

        find("[name=q]").sendKeys("CRATE17x", Keys.ENTER);
        until(() -> texts("#jobs h2").equals(List.of("Job 17")));
        new Select(find("[name=status]")).selectByValue("failed");
        until(() -> find("#jobs-message").getText().equals("No job matches."));
    }

    @Test
    void aJobForAPrinterThatIsOffShowsInTheHealthAndIsCancelledAndSentAgain() throws Exception {
        // A socket that is bound but does not listen refuses connections, and keeps the port from others.
        try (Socket printer = new Socket()) {
            printer.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            start(options -> options.forward("127.0.0.1", printer.getLocalPort(), ServerOptions.ForwardFormat.PDF));
            print(Jobs.label("A"));
            browser.get(url("/#jobs"));
            until(() -> find("#health").getText().equals("Needs attention")
                    && find("#problems").getText().contains(Integer.toString(printer.getLocalPort())));

            press("Cancel: job 1");
            until(() -> find("#jobs").getText().contains("Forwarding was cancelled"));
            press("Send again: job 1");
            until(() -> find("#jobs").getText().contains("Waiting to be forwarded"));
        }
    }

    @Test
    void aStoredFormIsViewedAndDeleted() throws Exception {
        print(Jobs.FORM);
        rendered(1);
        find("#queues-tab").sendKeys(Keys.ENTER);
        press("View form BIN");
        until(() -> find("#source").getDomProperty("value").contains("~CREATE;BIN") && ink() > 0);

        find("#queues-tab").sendKeys(Keys.ENTER);
        press("Delete form BIN");
        browser.switchTo().alert().accept();

        until(() -> texts(".stored li").isEmpty());
        assertTrue(json(get("/api/printer")).get("memory").isEmpty());
    }
}
