package dev.platen.pgl.internal.text;

import dev.platen.Settings;
import dev.platen.font.Face;
import dev.platen.font.FontLibrary;
import dev.platen.font.FontLibrary.Installed;
import dev.platen.font.ResidentFamily;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the faces for the typefaces that a job asks for, and tells of those that only resemble them. Thread-safe. */
public final class Fonts {
    private static final int OCR_A = 90993;
    private static final int OCR_B = 91409;

    private final Settings settings;
    private @Nullable FontLibrary library;

    public Fonts(Settings settings) {
        this.settings = settings;
    }

    /** The OCR typeface of a pitch such as {@code 10A}, or null if the pitch is any other. */
    public @Nullable Typeface ocr(String pitch, Reporter reporter, Location location) {
        return switch (pitch) {
            case "10A" -> numbered(OCR_A, reporter, location);
            case "10B" -> numbered(OCR_B, reporter, location);
            default -> null;
        };
    }

    Typeface numbered(int number, Reporter reporter, Location location) {
        if (!settings.fontSubstitutions().isEmpty()) {
            Optional<Face> regular = library().substitute(Integer.toString(number), false, false);
            Optional<Face> bold = library().substitute(Integer.toString(number), true, false);
            if (regular.isPresent() && bold.isPresent()) {
                return Typeface.of(regular.get(), bold.get());
            }
        }
        return switch (number) {
            case 92250 -> Typeface.of(ResidentFamily.CONDENSED, true);
            case 92500 -> Typeface.of(ResidentFamily.SERIF, false);
            case 93777, 93950 -> Typeface.STANDARD;
            case 93779, 93952 -> Typeface.of(ResidentFamily.MONO, true);
            case OCR_A -> installedOcr(Installed.OCR_A, reporter, location);
            case OCR_B -> installedOcr(Installed.OCR_B, reporter, location);
            default -> standIn("typeface " + number, ResidentFamily.SANS, reporter, location);
        };
    }

    Typeface named(String file, Reporter reporter, Location location) {
        Optional<Face> face = library().named(file);
        if (face.isPresent()) {
            return Typeface.of(face.get(), face.get());
        }
        boolean serif = file.toLowerCase(Locale.ROOT).contains("times");
        return standIn(
                "font " + Line.quote(file), serif ? ResidentFamily.SERIF : ResidentFamily.SANS, reporter, location);
    }

    /** The installed face for a character of Chinese, Japanese or Korean. */
    FontLibrary.Found asian(int codePoint) {
        return library()
                .find(
                        switch (Character.UnicodeScript.of(codePoint)) {
                            case HANGUL -> Installed.KOREAN;
                            case HIRAGANA, KATAKANA -> Installed.JAPANESE;
                            default -> Installed.SIMPLIFIED_CHINESE;
                        });
    }

    private Typeface installedOcr(Installed wanted, Reporter reporter, Location location) {
        FontLibrary.Found found = library().find(wanted);
        if (found.problem().isPresent()) {
            reporter.report(PglCode.FONT_SUBSTITUTED, location, found.problem().get());
        }
        return new Typeface(found.face(), found.face(), true, true);
    }

    private static Typeface standIn(String wanted, ResidentFamily family, Reporter reporter, Location location) {
        reporter.report(
                PglCode.FONT_SUBSTITUTED,
                location,
                wanted + " is not installed (add it with --fonts, or name a substitute in a profile); "
                        + family.regular().name() + " stands in");
        return Typeface.of(family, false);
    }

    private synchronized FontLibrary library() {
        if (library == null) {
            library = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions());
        }
        return library;
    }
}
