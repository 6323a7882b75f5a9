package dev.platen.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Platen;
import dev.platen.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mapper that is set here takes the place of the application's, or of the one that searches the system. */
@Isolated
class StandInFontsTest {
    private final FontMapper before = FontMappers.instance();
    private final List<Object> asked = new ArrayList<>();

    @BeforeEach
    void recordLookUps() {
        FontMappers.set((FontMapper) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FontMapper.class}, (proxy, method, arguments) -> {
                    asked.add(arguments[0]);
                    return null;
                }));
    }

    @AfterEach
    void restoreMapper() {
        FontMappers.set(before);
    }

    @ParameterizedTest
    @CsvSource({"Type1, Times-Bold", "Type1, Symbol", "Type1, ZapfDingbats", "TrueType, Arial", "Type1, Unheard-Of"})
    void aFontIsDrawnWithNoLookUpAndTheApplicationKeepsItsMapper(String type, String name) throws IOException {
        Platen platen = Platen.create(Settings.builder().dialect("pdf").build());
        byte[] pdf = ForeignPdfs.text(type, name, "4");

        double ink = Pdfs.ink(
                platen.image(platen.pages(new ByteArrayInputStream(pdf)).get(0)));
        FontMappers.instance().getFontBoxFont("Own", null);

        // An em is 167 pixels, and a figure or a tick covers between 3 and 30 % of its square.
        assertTrue(ink > 800 && ink < 8000, "ink " + ink);
        assertEquals(List.of("Own"), asked);
    }
}
