package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The editor. */
class BrowserTest extends BrowserFixture {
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
    void fieldsStartWithTheValuesOfThePageAndShowTheirOwnDiagnostics(@TempDir Path folder) throws Exception {
        open(folder, Jobs.FORM.replace("AF1;12;", "AF1;3;T;") + Jobs.data("one") + Jobs.data("two"));
        until(() -> field().equals("one") && ink() > 0);
        press("Next page");
        until(() -> field().equals("two") && find("#summary").getText().equals("None"));

        find("input[name=AF1]").sendKeys("fold");
        until(() -> texts("#diagnostics .place").equals(List.of("AF1")));
        find("#clear-fields").sendKeys(Keys.ENTER);
        until(() -> field().equals("two") && find("#summary").getText().equals("None"));
    }

    @Test
    void theSyntaxIsColouredAndNamedPastLineEndsAndCharactersOfSeveralBytes(@TempDir Path folder) throws Exception {
        open(folder, Jobs.label("A").replace("*BIN*", "*\u00e2\u0082\u00ac*").replace("\n", "\r\n"));
        until(() -> texts("#colours .data").equals(List.of("*€*", "*A*")));
        assertEquals(List.of("WIDTH", "AF1"), texts("#colours .option"));

        find("#source")
                .sendKeys(
                        Keys.chord(Keys.CONTROL, Keys.HOME),
                        Keys.DOWN.toString().repeat(6));
        until(() -> find("#caret").getText().equals("Alphanumerics: dynamic field"));
        find("#source").sendKeys(Keys.RIGHT.toString().repeat(7));
        until(() -> find("#caret").getText().equals("Alphanumerics: start row (SR)"));
    }

    @Test
    void paperResolutionRotationAndEditsSurviveAReload() {
        type("plain text");
        find("[name=paper]").sendKeys("4x6in", Keys.ENTER);
        new Select(find("[name=resolution]")).selectByValue("203");
        new Select(find("[name=rotate]")).selectByValue("90");
        until(() -> find("#page-note").getText().equals("6 × 4 in, 203 dpi"));

        browser.navigate().refresh();

        until(() -> find("#page-note").getText().equals("6 × 4 in, 203 dpi"));
        assertEquals("plain text", find("#source").getDomProperty("value"));
    }

    @Test
    void aTypedValueSurvivesAReloadAndTheOpeningOfAnotherJob(@TempDir Path folder) throws Exception {
        find("input[name=AF1]").sendKeys(" Ltd");
        browser.navigate().refresh();
        until(() -> field().equals("Harbor Street Books Ltd"));

        open(folder, Jobs.label("other"));
        until(() -> field().equals("other"));
        find("#back").sendKeys(Keys.ENTER);
        until(() -> field().equals("Harbor Street Books Ltd"));
    }

    private String field() {
        return find("input[name=AF1]").getDomProperty("value");
    }
}
