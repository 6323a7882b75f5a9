package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontLibraryTest {
    private static final String FONT = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-Bold.ttf";

    private static Path install(Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        return Files.write(folder.resolve(name), Resources.bytes(FONT));
    }

    @Test
    void findsAFontByItsFileNameInAnyCaseAndSubfolder(@TempDir Path folder) throws IOException {
        install(folder.resolve("extra"), "OCR-B.TTF");

        FontLibrary.Found found = FontLibrary.of(List.of(folder), Map.of()).find(FontLibrary.Installed.OCR_B);

        assertEquals(Optional.empty(), found.problem());
        assertEquals("LiberationSans-Bold", found.face().name());
        assertEquals(1409.0 / 2048, found.face().capHeight());
    }

    @Test
    void aMissingOrDamagedFontGivesAStandInAndSaysWhatToInstall(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("OCRA.ttf"), "not a font");

        FontLibrary.Found found = new FontLibrary(List.of(folder), Map.of()).find(FontLibrary.Installed.OCR_A);

        assertSame(ResidentFamily.MONO.regular(), found.face());
        assertTrue(found.problem().orElseThrow().contains("fonts-ocr-a"));
    }

    @Test
    void aFontThatLacksTheScriptIsPassedOver(@TempDir Path folder) throws IOException {
        install(folder, "DroidSansFallback.ttf");

        FontLibrary.Found found = new FontLibrary(List.of(folder), Map.of()).find(FontLibrary.Installed.KOREAN);

        assertTrue(found.problem().orElseThrow().contains("Korean"));
    }

    @Test
    void aSubstituteIsAResidentFaceOrAFile(@TempDir Path folder) throws IOException {
        install(folder, "house.ttf");
        FontLibrary library = new FontLibrary(List.of(folder), Map.of("92250", "condensed-bold", "Logo", "house.ttf"));

        assertSame(
                ResidentFamily.CONDENSED.face(true, true),
                library.substitute("92250", false, true).orElseThrow());
        assertEquals("LiberationSans-Bold", library.named("LOGO").orElseThrow().name());
        assertTrue(library.substitute("4101", false, false).isEmpty());
    }

    @Test
    void aWellKnownFontThatIsNotInstalledGivesItsResidentLikeness() {
        FontLibrary library = new FontLibrary(List.of(), Map.of("4148", "Arial"));

        assertSame(
                ResidentFamily.SANS.regular(),
                library.substitute("4148", false, false).orElseThrow());
    }

    @Test
    void aNameFromAJobIsNeverAPath(@TempDir Path root) throws IOException {
        Path outside = install(root, "private.ttf");
        FontLibrary library = new FontLibrary(List.of(Files.createDirectory(root.resolve("fonts"))), Map.of());

        assertTrue(library.named("../private.ttf").isEmpty());
        assertTrue(library.named(outside.toString()).isEmpty());
    }

    /** A collection of one font is a header of 16 bytes before that font, whose tables lie so much further on. */
    @Test
    void readsTheFirstFontOfACollection(@TempDir Path folder) throws IOException {
        ByteBuffer font = ByteBuffer.wrap(Resources.bytes(FONT));
        for (int table = 0; table < font.getShort(4); table++) {
            font.putInt(20 + 16 * table, font.getInt(20 + 16 * table) + 16);
        }
        byte[] collection = new byte[16 + font.limit()];
        ByteBuffer.wrap(collection)
                .put("ttcf".getBytes(StandardCharsets.US_ASCII))
                .putInt(0x10000)
                .putInt(1)
                .putInt(16)
                .put(font);
        Files.write(folder.resolve("house.ttc"), collection);

        Face face = new FontLibrary(List.of(folder), Map.of()).named("house").orElseThrow();

        assertEquals("LiberationSans-Bold", face.name());
        assertEquals(1409.0 / 2048, face.capHeight());
    }
}
