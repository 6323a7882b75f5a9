package dev.platen.font;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The faces that are installed beside Platen, and the user's substitutions. A library is cheap to make: folders are
 * listed and files read on first use, once for the whole process.
 *
 * <p>A name is only ever compared with the names of the files that the folders hold. It never becomes a path.
 */
public final class FontLibrary {
    private final List<Path> folders;
    private final Map<String, String> substitutions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The faces that are looked for by name because Platen cannot ship them. */
    public enum Installed {
        OCR_A("OCR-A", '0', "fonts-ocr-a", "ocra ocraext ocrastd ocraregular"),
        OCR_B("OCR-B", '0', "fonts-ocr-b", "ocrb ocrbstd ocrbregular ocrb10"),
        JAPANESE(
                "Japanese", 'あ', "fonts-droid-fallback", "msgothic ipag ipaexg notosansjpregular notosanscjkjpregular"),
        SIMPLIFIED_CHINESE("Simplified Chinese", '汉', "fonts-droid-fallback", "simsun simhei notosansscregular"),
        TRADITIONAL_CHINESE("Traditional Chinese", '漢', "fonts-droid-fallback", "mingliu msjh notosanstcregular"),
        KOREAN("Korean", '한', "fonts-nanum", "nanumgothic malgun gulim undotum notosanskrregular");

        private static final String ANY_CJK =
                " notosanscjkregular droidsansfallbackfull droidsansfallback wqyzenhei wqymicrohei arialunicode";

        private final String label;
        /** A character without which a font is of no use, since a font with a CJK name may lack a script. */
        private final char sample;

        private final String debianPackage;
        private final String stems;

        Installed(String label, char sample, String debianPackage, String stems) {
            this.label = label;
            this.sample = sample;
            this.debianPackage = debianPackage;
            this.stems = stems;
        }

        private String[] stems() {
            return (this == OCR_A || this == OCR_B ? stems : stems + ANY_CJK).split(" ", -1);
        }
    }

    /**
     * The face to print with.
     *
     * @param problem if the face is only a stand-in, a message for a diagnostic, which says what to install
     */
    public record Found(Face face, Optional<String> problem) {}

    /**
     * Makes a library.
     *
     * @param folders searched in order, with the folders inside them
     * @param substitutions from a typeface number or font name to a resident face or the name of a font file
     */
    FontLibrary(List<Path> folders, Map<String, String> substitutions) {
        this.folders = folders;
        this.substitutions.putAll(substitutions);
    }

    /** The library of a printer's settings: its font folders, then the system's, and its font substitutions. */
    public static FontLibrary of(List<Path> fontFolders, Map<String, String> fontSubstitutions) {
        return new FontLibrary(FontFiles.withSystemFolders(fontFolders), fontSubstitutions);
    }

    /**
     * An installed face, or a fixed-pitch stand-in. The pitch of an OCR face varies with its maker, so size it by the
     * advance of a digit. A CJK face may lack Latin letters.
     */
    public Found find(Installed wanted) {
        Face face = substitute(wanted.label, false, false).orElse(null);
        if (face == null) {
            face = FontFiles.find(folders, candidate -> candidate.glyph(wanted.sample) != null, wanted.stems());
        }
        if (face != null) {
            return new Found(face, Optional.empty());
        }
        return new Found(
                ResidentFamily.MONO.regular(),
                Optional.of("no " + wanted.label + " font is installed (add one with --fonts, or install Debian's "
                        + wanted.debianPackage + "); a stand-in keeps the pitch"));
    }

    /** The face that the user put in place of a typeface number or font name, if there is one and it can be read. */
    public Optional<Face> substitute(String requested, boolean bold, boolean italic) {
        String replacement = substitutions.get(requested);
        if (replacement == null) {
            return Optional.empty();
        }
        Face face = resident(replacement, bold, italic);
        if (face == null) {
            face = file(replacement);
        }
        return Optional.ofNullable(face != null ? face : resident(likeness(replacement), bold, italic));
    }

    /** The face for a font that a job names: the user's substitute, or an installed file such as {@code arial.ttf}. */
    public Optional<Face> named(String name) {
        Optional<Face> substitute = substitute(name, false, false);
        return substitute.isPresent() ? substitute : Optional.ofNullable(file(name));
    }

    private @Nullable Face file(String name) {
        return FontFiles.find(folders, candidate -> true, FontFiles.stem(name));
    }

    /** The resident family that has the same widths as a well-known font. */
    private static String likeness(String name) {
        return switch (FontFiles.stem(name)) {
            case "arial", "helvetica" -> "sans";
            case "times", "timesnewroman" -> "serif";
            case "courier", "couriernew" -> "mono";
            default -> name;
        };
    }

    /** Reads names such as {@code sans} and {@code condensed-bold-italic}. */
    private static @Nullable Face resident(String name, boolean bold, boolean italic) {
        String words = FontFiles.stem(name).replace("liberation", "");
        String family = words.replace("bold", "").replace("italic", "").toUpperCase(Locale.ROOT);
        for (ResidentFamily candidate : ResidentFamily.values()) {
            if (candidate.name().equals(family)) {
                return candidate.face(bold || words.contains("bold"), italic || words.contains("italic"));
            }
        }
        return null;
    }
}
