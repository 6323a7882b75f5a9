package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontLibraryTest {
    private static final String FONT = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-Bold.ttf";

    private static Path install(Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        return Files.write(folder.resolve(name), BundledFiles.bytes(FONT));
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
    void aMissingFontGivesAStandInAndSaysWhatToInstall(@TempDir Path folder) {
        FontLibrary.Found found =
                new FontLibrary(List.of(folder), List.of(), Map.of()).find(FontLibrary.Installed.OCR_A);

        assertSame(ResidentFamily.MONO.regular(), found.face());
        assertTrue(found.problem().orElseThrow().contains("fonts-ocr-a"));
    }

    @Test
    void aDamagedFontIsCalledDamaged(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("OCRA.ttf"), "not a font");
        Files.write(folder.resolve("house.ttf"), Arrays.copyOf(BundledFiles.bytes(FONT), 50_000));
        FontLibrary library = new FontLibrary(List.of(folder), List.of(), Map.of("4101", "house"));

        assertEquals(
                Optional.of("the font file OCRA.ttf is damaged, as it does not start as a TrueType or OpenType font"
                        + " does; a stand-in keeps the pitch"),
                library.find(FontLibrary.Installed.OCR_A).problem());
        assertEquals(
                Optional.of("the font file house.ttf is damaged, as it ends before its tables do"),
                library.matchSubstitute("4101", false, false).damage());
    }

    @Test
    void aFontThatLacksTheScriptIsPassedOver(@TempDir Path folder) throws IOException {
        install(folder, "DroidSansFallback.ttf");

        FontLibrary.Found found =
                new FontLibrary(List.of(folder), List.of(), Map.of()).find(FontLibrary.Installed.KOREAN);

        assertTrue(found.problem().orElseThrow().contains("Korean"));
    }

    @Test
    void aSubstituteIsAResidentFaceOrAFile(@TempDir Path folder) throws IOException {
        install(folder, "house.ttf");
        FontLibrary library =
                new FontLibrary(List.of(folder), List.of(), Map.of("92250", "condensed-bold", "Logo", "house.ttf"));

        assertSame(
                ResidentFamily.CONDENSED.face(true, true),
                library.substitute("92250", false, true).orElseThrow());
        assertEquals("LiberationSans-Bold", library.named("LOGO").orElseThrow().name());
        assertTrue(library.substitute("4101", false, false).isEmpty());
    }

    @Test
    void aWellKnownFontThatIsNotInstalledGivesItsResidentLikeness() {
        FontLibrary library = new FontLibrary(List.of(), List.of(), Map.of("4148", "Arial"));

        assertSame(
                ResidentFamily.SANS.regular(),
                library.substitute("4148", false, false).orElseThrow());
    }

    @Test
    void aNameFromAJobIsNeverAPath(@TempDir Path root) throws IOException {
        Path outside = install(root, "private.ttf");
        FontLibrary library =
                new FontLibrary(List.of(Files.createDirectory(root.resolve("fonts"))), List.of(), Map.of());

        assertTrue(library.named("../private.ttf").isEmpty());
        assertTrue(library.named(outside.toString()).isEmpty());
    }

    @Test
    void readsTheFirstFontOfACollection(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("house.ttc"), FontBytes.collection(BundledFiles.bytes(FONT)));

        Face face = new FontLibrary(List.of(folder), List.of(), Map.of())
                .named("house")
                .orElseThrow();

        assertEquals("LiberationSans-Bold", face.name());
        assertEquals(1409.0 / 2048, face.capHeight());
    }
}
