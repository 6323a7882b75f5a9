package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a character comes from when the face in use lacks it. */
class FallbackTest {
    private static final int THAI = 'ก';
    private static final Face MONO = ResidentFamily.MONO.regular();

    @TempDir
    Path own;

    @TempDir
    Path system;

    private FontLibrary library() {
        return new FontLibrary(List.of(own), List.of(system), Map.of());
    }

    private Face faceFor(Face lacking, int codePoint) {
        return library().fallback(lacking, codePoint).face().orElseThrow();
    }

    @Test
    void aBorrowedGlyphTakesTheHeightAndTheCellOfItsNeighbours() throws IOException {
        Files.write(system.resolve("any.ttf"), FontBytes.withOnly("Sans-Regular", THAI));

        Glyph glyph = Glyphs.of(faceFor(MONO, THAI), THAI);

        assertEquals(THAI, glyph.codePoint());
        assertEquals(0.6, glyph.advance(), 0.001);
        assertTrue(glyph.shape().bounds().right() <= 0.6);
        assertEquals(MONO.capHeight(), glyph.shape().bounds().height(), 0.02);
    }

    @Test
    void theClosestCutWinsAndThenTheFirstPath() throws IOException {
        Files.write(system.resolve("a.ttf"), FontBytes.withOnly("Sans-Bold", THAI));
        Files.write(system.resolve("b.ttf"), FontBytes.withOnly("Serif-Regular", THAI));
        Files.write(system.resolve("c.ttf"), FontBytes.withOnly("Sans-Regular", THAI));

        assertEquals("LiberationSerif", faceFor(MONO, THAI).name());
        assertEquals(
                "LiberationSans-Bold",
                faceFor(ResidentFamily.MONO.face(true, false), THAI).name());
    }

    @Test
    void aFixedPitchFacePrefersAFixedPitchFont() throws IOException {
        Files.write(system.resolve("a.ttf"), FontBytes.withOnly("Sans-Regular", THAI));
        Files.write(system.resolve("b.ttf"), FontBytes.withOnly("Mono-Regular", THAI));

        assertEquals("LiberationMono", faceFor(MONO, THAI).name());
        assertEquals(
                "LiberationSans", faceFor(ResidentFamily.SERIF.regular(), THAI).name());
    }

    @Test
    void theUsersFoldersComeBeforeTheSystems() throws IOException {
        Files.write(system.resolve("a.ttf"), FontBytes.withOnly("Sans-Regular", THAI));
        Files.write(own.resolve("z.ttf"), FontBytes.withOnly("Serif-Bold", THAI));

        assertEquals("LiberationSerif-Bold", faceFor(MONO, THAI).name());
    }

    @Test
    void anyFontOfACollectionServesWithEitherKindOfOutline() throws IOException {
        Files.write(
                system.resolve("many.ttc"),
                FontBytes.collection(FontBytes.withOnly("Sans-Regular", THAI), FontBytes.postScript(0x20B9F)));

        Box box = Glyphs.bounds(faceFor(MONO, 0x20B9F), 0x20B9F);

        assertEquals(500, 2048 * box.width(), 0.01);
        assertEquals(-700, 2048 * box.top(), 0.01);
    }

    @Test
    void aResidentFaceComesBeforeAnyInstalledOne() throws IOException {
        Files.write(own.resolve("a.ttf"), FontBytes.withOnly("Serif-Bold", '‖'));

        assertEquals("LiberationSans-Regular", faceFor(MONO, '‖').name());
    }

    @Test
    void aBlankGlyphOrASystemFontsPrivateCodeIsNoSubstitute() throws IOException {
        int space = 3;
        Files.write(system.resolve("blank.ttf"), FontBytes.withOnly("Sans-Regular", THAI, space));
        Files.write(system.resolve("icons.ttf"), FontBytes.withOnly("Sans-Regular", 0xE000));

        assertEquals(Optional.empty(), library().fallback(MONO, THAI).face());
        assertEquals(Optional.empty(), library().fallback(MONO, 0xE000).face());
    }

    @Test
    void aDamagedSystemFontIsNamedOnlyWhenNoOtherServes() throws IOException {
        Files.writeString(system.resolve("bad.otf"), "");
        Files.write(system.resolve("good.ttf"), FontBytes.withOnly("Sans-Regular", THAI));

        assertEquals(Optional.empty(), library().fallback(MONO, THAI).damage());
        assertTrue(library().fallback(MONO, 'ข').damage().orElseThrow().contains("bad.otf is damaged"));
    }

    @Test
    void aDamagedGlyphIsNamedThoughAResidentOneTakesItsPlace() throws IOException {
        Files.write(
                own.resolve("house.ttf"),
                FontBytes.replaced(FontBytes.withOnly("Sans-Regular", 'H'), "glyf", "glyf", new byte[8]));
        FontLibrary library = library();

        FontLibrary.Match match = library.fallback(library.named("house").orElseThrow(), 'H');

        assertEquals(Optional.of(MONO), match.face());
        assertEquals(
                Optional.of("the font file house.ttf is damaged, as an outline lies outside its table"),
                match.damage());
    }

    @Test
    void randomDamageToTheDirectoryOrTheMapGivesAGlyphOrNone() throws IOException {
        Random random = new Random(11);
        byte[][] sound = {FontBytes.withOnly("Sans-Regular", THAI), FontBytes.postScript(THAI)};
        int reported = 0;
        for (int i = 0; i < 100; i++) {
            byte[] font = sound[i % 2].clone();
            for (int change = 0; change < 4; change++) {
                int at = random.nextBoolean() ? random.nextInt(320) : font.length - 1 - random.nextInt(80);
                font[at] = (byte) random.nextInt();
            }
            Path folder = Files.createDirectory(own.resolve("font" + i));
            Files.write(folder.resolve("a.ttf"), font);

            FontLibrary.Match match = new FontLibrary(List.of(folder), List.of(), Map.of()).fallback(MONO, THAI);

            match.face()
                    .ifPresent(face ->
                            assertTrue(Double.isFinite(Glyphs.bounds(face, THAI).width())));
            reported += match.damage().isPresent() ? 1 : 0;
        }
        assertTrue(reported > 0);
    }
}
