package dev.platen.pdf.internal.foreign;

import dev.platen.font.ResidentFamily;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Gives PDFBox Platen's own faces for the fonts that a PDF does not hold. PDFBox would read every font of the system
 * and write an index of them to the user's home folder. It has one mapper for the whole process, so whatever is asked
 * outside {@link #during} goes to the mapper that was there before.
 */
final class StandInFonts implements FontMapper {
    /** Work in which PDFBox may load fonts. */
    interface Work<T> {
        T run() throws IOException;
    }

    private static final String FOLDER = "com/mpobjects/jasperreports/fonts/liberation/";
    private static final ThreadLocal<Boolean> IS_ACTIVE = ThreadLocal.withInitial(() -> false);
    private static final Map<String, TrueTypeFont> FILES = new ConcurrentHashMap<>();

    private final FontMapper earlier;

    private StandInFonts(FontMapper earlier) {
        this.earlier = earlier;
    }

    static <T> T during(Work<T> work) throws IOException {
        synchronized (StandInFonts.class) {
            if (!(FontMappers.instance() instanceof StandInFonts)) {
                FontMappers.set(new StandInFonts(FontMappers.instance()));
            }
        }
        IS_ACTIVE.set(true);
        try {
            return work.run();
        } finally {
            IS_ACTIVE.remove();
        }
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(@Nullable String name, @Nullable PDFontDescriptor descriptor) {
        return IS_ACTIVE.get()
                ? new FontMapping<>(Style.of(name, descriptor).font(), false)
                : earlier.getFontBoxFont(name, descriptor);
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(@Nullable String name, @Nullable PDFontDescriptor descriptor) {
        return IS_ACTIVE.get()
                ? new FontMapping<>(Style.of(name, descriptor).file(), false)
                : earlier.getTrueTypeFont(name, descriptor);
    }

    @Override
    public CIDFontMapping getCIDFont(
            @Nullable String name, @Nullable PDFontDescriptor descriptor, @Nullable PDCIDSystemInfo system) {
        return IS_ACTIVE.get()
                ? new CIDFontMapping(null, Style.of(name, descriptor).file(), true)
                : earlier.getCIDFont(name, descriptor, system);
    }

    private static TrueTypeFont read(String face) {
        try (InputStream in = StandInFonts.class.getClassLoader().getResourceAsStream(FOLDER + face + ".ttf")) {
            return new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(in, face)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a font looks like, by its name and by the flags of its descriptor (section 9.8.2). */
    private record Style(ResidentFamily family, boolean bold, boolean italic) {
        static Style of(@Nullable String name, @Nullable PDFontDescriptor descriptor) {
            ResidentFamily family = ResidentFamily.SANS;
            if (has(name, "courier") || (descriptor != null && descriptor.isFixedPitch())) {
                family = ResidentFamily.MONO;
            } else if (has(name, "times", "symbol") || (descriptor != null && descriptor.isSerif())) {
                family = ResidentFamily.SERIF;
            }
            return new Style(family, has(name, "bold", "black", "heavy"), has(name, "italic", "oblique"));
        }

        private static boolean has(@Nullable String name, String... words) {
            return name != null && Stream.of(words).anyMatch(name.toLowerCase(Locale.ROOT)::contains);
        }

        FontBoxFont font() {
            return new NamedGlyphs(family.face(bold, italic));
        }

        TrueTypeFont file() {
            return FILES.computeIfAbsent(family.face(bold, italic).name(), StandInFonts::read);
        }
    }
}
