package dev.platen.cli;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installed fonts, damaged fonts and E-13B, as whole jobs meet them. */
class FontsAcrossDialectsTest {
    /** Unassigned in Unicode, so only a font that the test makes has it. */
    private static final String RARE = "\u0378";

    private static final String CODE_LINE = "C0042C A011000015A 55D34B";
    private static final String SYMBOLS = "⑈0042⑈ ⑆011000015⑆ 55⑉34⑇";

    @TempDir
    Path folder;

    private record Printed(List<Mark.Text> texts, List<String> problems) {}

    private static Printed print(Settings.Builder settings, String job) throws IOException {
        byte[] bytes = job.replace("<ESC>", "\u001b").getBytes(StandardCharsets.UTF_8);
        List<Page> pages = new ArrayList<>();
        List<Diagnostic> diagnostics = Platen.create(settings.build())
                .read(new ByteArrayInputStream(bytes), pages::add)
                .diagnostics();
        return new Printed(
                Marks.find(pages.get(0).marks(), Mark.Text.class),
                diagnostics.stream()
                        .filter(diagnostic -> diagnostic.severity() != Severity.NOTE)
                        .map(Diagnostic::message)
                        .toList());
    }

    private static String form(String font, String text) {
        return "~CREATE;F\n" + font + "ALPHA\n5;5;1;1;*" + text + "*\nSTOP\nEND\n~EXECUTE;F;1\n\n~NORMAL\n";
    }

    private static List<String> jobsWithTheRareCharacter() {
        return List.of(
                "<ESC>E<ESC>&t83P" + RARE,
                // The label is the bytes 03 78, and then its terminator as two bytes.
                "<ESC>E<ESC>%0BIN;SP1;PA500,500;SD1,590,7,4099;DT#;LM1;LB\u0003x\u0000#<ESC>%0A",
                form("", RARE));
    }

    /** Liberation Sans, with its map of characters overwritten by one that gives the rare character the glyph of H. */
    private void installFont() throws IOException {
        String resource = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-Regular.ttf";
        try (InputStream in = requireNonNull(Platen.class.getResourceAsStream(resource))) {
            ByteBuffer font = ByteBuffer.wrap(in.readAllBytes());
            font.position(font.getInt(new String(font.array(), StandardCharsets.ISO_8859_1).indexOf("cmap") + 8));
            for (int word : new int[] {0, 1, 3, 1, 0, 12, 6, 12, 0, RARE.charAt(0), 1, 43}) {
                font.putChar((char) word);
            }
            Files.write(folder.resolve("rare.ttf"), font.array());
        }
    }

    private Settings.Builder withFolder() {
        return Settings.builder().fontFolder(folder).encoding(StandardCharsets.UTF_8);
    }

    @Test
    void aCharacterComesFromAnyInstalledFont() throws IOException {
        installFont();
        for (String job : jobsWithTheRareCharacter()) {
            Printed printed = print(withFolder(), job);

            assertEquals(List.of(), printed.problems(), job);
            assertEquals(RARE, printed.texts().get(0).glyphs().text(), job);
        }
    }

    @Test
    void withoutSuchAFontTheJobSaysWhichCharacterIsMissing() throws IOException {
        for (String job : jobsWithTheRareCharacter()) {
            assertOnly("no installed font has the character U+0378", print(withFolder(), job));
        }
    }

    @Test
    void aDamagedFileIsCalledDamagedAndNotMissing() throws IOException {
        Files.writeString(folder.resolve("house.ttf"), "<html>Not found</html>");

        assertOnly("house.ttf is damaged", print(withFolder().fontSubstitution("4099", "house"), "<ESC>EText"));
        assertOnly("house.ttf is damaged", print(withFolder(), form("FONT;NAME house.ttf\n", "Text")));
    }

    @Test
    void aChequePrintersSelectionsGiveE13bAtEightToTheInch() throws IOException {
        assertCodeLine(print(Settings.builder(), "<ESC>E<ESC>(10O<ESC>(s0p8h8v0s7b360T" + CODE_LINE));
        assertCodeLine(print(Settings.builder(), "<ESC>E<ESC>(30802X" + CODE_LINE));
    }

    @Test
    void aProfilePutsE13bInPlaceOfATypefaceASymbolSetOrAFontId() throws IOException {
        assertCodeLine(print(micrFor("4102"), "<ESC>E<ESC>(s12h4102T" + CODE_LINE));
        assertCodeLine(print(micrFor("777"), "<ESC>E<ESC>(s777T" + CODE_LINE));
        assertCodeLine(print(micrFor("0Q"), "<ESC>E<ESC>(0Q" + CODE_LINE));
        assertCodeLine(print(micrFor("12X"), "<ESC>E<ESC>(12X" + CODE_LINE));
        assertCodeLine(print(micrFor("micr.ttf"), form("FONT;NAME micr.ttf\n", CODE_LINE)));
    }

    @Test
    void aLetterInACodeLineIsReported() throws IOException {
        assertOnly("E-13B has only digits", print(Settings.builder(), "<ESC>E<ESC>(10O12X4"));
    }

    private static Settings.Builder micrFor(String requested) {
        return Settings.builder().fontSubstitution(requested, "E-13B");
    }

    private static void assertCodeLine(Printed printed) {
        Mark.Text text = printed.texts().get(0);
        assertEquals(List.of(), printed.problems());
        assertEquals(SYMBOLS, text.glyphs().text());
        assertEquals(CODE_LINE.length() / 8.0, text.glyphs().width() / Units.INCH, 1e-6);
        assertEquals(0.117, text.font().height() * text.font().face().capHeight() / Units.INCH, 1e-6);
    }

    private static void assertOnly(String words, Printed printed) {
        assertEquals(1, printed.problems().size(), printed.problems().toString());
        assertTrue(printed.problems().get(0).contains(words), printed.problems().get(0));
    }
}
