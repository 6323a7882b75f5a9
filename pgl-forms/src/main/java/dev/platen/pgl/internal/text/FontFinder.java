package dev.platen.pgl.internal.text;

import dev.platen.Settings;
import dev.platen.font.Face;
import dev.platen.font.FontLibrary;
import dev.platen.font.FontLibrary.Installed;
import dev.platen.font.ResidentFamily;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the faces for the typefaces that a job asks for, and tells of those that only resemble them. Thread-safe. */
public final class FontFinder {
    // The printer's numbers for its typefaces.
    private static final int OCR_A = 90993;
    private static final int OCR_B = 91409;

    private final Settings settings;
    private @Nullable FontLibrary library;

    public FontFinder(Settings settings) {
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
            String name = Integer.toString(number);
            Optional<Face> regular = face(library().matchSubstitute(name, false, false), reporter, location);
            Optional<Face> bold = library().substitute(name, true, false);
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
        FontLibrary.Match match = library().matchNamed(file);
        Optional<Face> face = face(match, reporter, location);
        if (face.isPresent()) {
            return Typeface.of(face.get(), face.get());
        }
        ResidentFamily family =
                file.toLowerCase(Locale.ROOT).contains("times") ? ResidentFamily.SERIF : ResidentFamily.SANS;
        return match.damage().isPresent()
                ? Typeface.of(family, false)
                : standIn("font " + Quote.of(file), family, reporter, location);
    }

    /** A face for a character that another lacks, or empty if no font has it. */
    Optional<Face> fallback(Face lacking, int codePoint, Reporter reporter, Location location) {
        return face(library().fallback(lacking, codePoint), reporter, location);
    }

    private static Optional<Face> face(FontLibrary.Match match, Reporter reporter, Location location) {
        if (match.damage().isPresent()) {
            reporter.report(PglCode.FONT_SUBSTITUTED, location, match.damage().get() + "; another font stands in");
        }
        return match.face();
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
