package dev.platen.font;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/**
 * The faces that are installed beside Platen, and the user's substitutions. A library is cheap to make: folders are
 * listed and files read on first use, once for the whole process. Safe for use by many threads.
 *
 * <p>A name is only ever compared with the names of the files that the folders hold. It never becomes a path.
 */
public final class FontLibrary {
    private static final String E_13B = "E-13B";
    /** How many damaged files one message names. */
    private static final int MAX_NAMED = 3;

    private final List<Path> ownFolders;
    private final List<Path> systemFolders;
    private final Map<String, String> substitutions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    /** The faces that were found by name, whose damaged glyphs come to light only when they are printed. */
    private final Set<FontSearch.Hit> inUse = new CopyOnWriteArraySet<>();

    private final Map<FallbackKey, Match> fallbacks = new ConcurrentHashMap<>();
    private final Map<List<Face>, Face> supplemented = new ConcurrentHashMap<>();

    private record FallbackKey(Face lacking, int codePoint) {}

    /** The faces that are looked for by name because Platen cannot ship them. */
    public enum Installed {
        /** The OCR-A face for optical character recognition. */
        OCR_A("OCR-A", '0', "fonts-ocr-a", "ocra ocraext ocrastd ocraregular"),
        /** The OCR-B face, which is also used under UPC and EAN barcodes. */
        OCR_B("OCR-B", '0', "fonts-ocr-b", "ocrb ocrbstd ocrbregular ocrb10"),
        /** A face with kana and kanji. */
        JAPANESE(
                "Japanese", 'あ', "fonts-droid-fallback", "msgothic ipag ipaexg notosansjpregular notosanscjkjpregular"),
        /** A face with the Chinese characters of mainland China. */
        SIMPLIFIED_CHINESE("Simplified Chinese", '汉', "fonts-droid-fallback", "simsun simhei notosansscregular"),
        /** A face with the Chinese characters of Taiwan and Hong Kong. */
        TRADITIONAL_CHINESE("Traditional Chinese", '漢', "fonts-droid-fallback", "mingliu msjh notosanstcregular"),
        /** A face with Hangul. */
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

        /** The East Asian font that a character calls for, or empty if it is not East Asian. */
        public static Optional<Installed> forCharacter(int codePoint) {
            boolean fullWidthForm = codePoint >= 0xFF00 && codePoint <= 0xFFEF;
            boolean kanaOrSign = codePoint >= 0x2E80 && codePoint <= 0x33FF;
            return switch (Character.UnicodeScript.of(codePoint)) {
                case HANGUL -> Optional.of(KOREAN);
                case HAN, BOPOMOFO -> Optional.of(SIMPLIFIED_CHINESE);
                default -> fullWidthForm || kanaOrSign ? Optional.of(JAPANESE) : Optional.empty();
            };
        }

        private String advice() {
            return "add one with --fonts, or install Debian's " + debianPackage;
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
     * The outcome of a search.
     *
     * @param face empty if no usable font was found
     * @param damage if the search had to pass over damaged files, the first half of a diagnostic, which names them
     */
    public record Match(Optional<Face> face, Optional<String> damage) {}

    /**
     * Makes a library. Folders are searched in order, each with the folders inside it.
     *
     * @param substitutions from a typeface number or font name to a resident face or the name of a font file
     */
    FontLibrary(List<Path> ownFolders, List<Path> systemFolders, Map<String, String> substitutions) {
        this.ownFolders = List.copyOf(ownFolders);
        this.systemFolders = systemFolders;
        this.substitutions.putAll(substitutions);
    }

    /** The library of a printer's settings: its font folders, then the system's, and its font substitutions. */
    public static FontLibrary of(List<Path> fontFolders, Map<String, String> fontSubstitutions) {
        return new FontLibrary(fontFolders, FontFiles.systemFolders(), fontSubstitutions);
    }

    /**
     * An installed face, or a fixed-pitch stand-in. The pitch of an OCR face varies with its maker, so size it by the
     * advance of a digit. A CJK face may lack Latin letters.
     */
    public Found find(Installed wanted) {
        Match match = match(wanted);
        if (match.face().isPresent()) {
            return new Found(match.face().get(), Optional.empty());
        }
        String fault = match.damage().orElse("no " + wanted.label + " font is installed (" + wanted.advice() + ")");
        return new Found(ResidentFamily.MONO.regular(), Optional.of(fault + "; a stand-in keeps the pitch"));
    }

    /** The face that the user put in place of a typeface number or font name, if there is one and it can be read. */
    public Optional<Face> substitute(String requested, boolean bold, boolean italic) {
        return matchSubstitute(requested, bold, italic).face();
    }

    /** The face for a font that a job names: the user's substitute, or an installed file such as {@code arial.ttf}. */
    public Optional<Face> named(String name) {
        return matchNamed(name).face();
    }

    /** As {@link #find}, but without a stand-in, and also reports damaged files. */
    public Match match(Installed wanted) {
        FontSearch search = search();
        Face face = substitute(search, wanted.label, false, false);
        return outcome(face != null ? face : file(search, wanted.sample, wanted.stems()), search);
    }

    /** As {@link #substitute}, and also reports damaged files. */
    public Match matchSubstitute(String requested, boolean bold, boolean italic) {
        FontSearch search = search();
        return outcome(substitute(search, requested, bold, italic), search);
    }

    /** As {@link #named}, and also reports damaged files. */
    public Match matchNamed(String name) {
        FontSearch search = search();
        Face face = substitute(search, name, false, false);
        return outcome(face != null ? face : file(search, FontSearch.ANY_CHARACTER, FontFiles.stem(name)), search);
    }

    /**
     * A face for a character that another face lacks: a resident one, or else any installed font that has it. Only the
     * second step reads a folder. An installed font's glyph is fitted to the lacking face's height and pitch, unless it
     * is East Asian. Nothing stands in for E-13B, where any other character is a fault of the job.
     */
    public Match fallback(Face lacking, int codePoint) {
        if (lacking instanceof MicrFace) {
            return new Match(Optional.empty(), Optional.empty());
        }
        return fallbacks.computeIfAbsent(new FallbackKey(lacking, codePoint), this::fallback);
    }

    /** The first half of a diagnostic for a character that has no {@link #fallback}, which says what to install. */
    public static String describeMissing(Face lacking, int codePoint) {
        String character = String.format(Locale.ROOT, "U+%04X", codePoint);
        if (lacking instanceof MicrFace) {
            return "E-13B has only digits and the four symbols A to D, and not the character " + character;
        }
        String advice = Installed.forCharacter(codePoint)
                .map(Installed::advice)
                .orElse("add one with --fonts, or state the job's --encoding");
        return "no installed font has the character " + character + " (" + advice + ")";
    }

    private Match fallback(FallbackKey wanted) {
        int codePoint = wanted.codePoint();
        FontSearch search = search();
        for (FontSearch.Hit hit : inUse) {
            hit.file().glyph(hit.face(), codePoint, search.damage());
        }
        FontStyle style = FontStyle.of(wanted.lacking());
        Face resident = ResidentFamily.MONO.face(style.isBold(), style.italic());
        if (resident.glyph(codePoint) != null) {
            return outcome(resident, search);
        }
        Face sans = ResidentFamily.SANS.face(style.isBold(), style.italic());
        if (sans.glyph(codePoint) != null) {
            return outcome(supplemented(wanted.lacking(), sans), search);
        }
        // U+FFFD stands for bytes that could not be decoded; a font's picture of it would hide the loss.
        if (codePoint == Glyph.UNKNOWN) {
            return outcome(null, search);
        }
        Installed script = Installed.forCharacter(codePoint).orElse(null);
        if (script != null) {
            return outcome(eastAsian(search, script, codePoint, style), search);
        }
        Face face = MicrFace.isSymbol(codePoint) ? MicrFace.face() : search.byCharacter(codePoint, style);
        return outcome(face == null ? null : supplemented(wanted.lacking(), face), search);
    }

    /** The usual fonts for the script come first, so that a line of text is all in one face. */
    private @Nullable Face eastAsian(FontSearch search, Installed script, int codePoint, FontStyle style) {
        Face face = substitute(search, script.label, false, false);
        if (face == null || face.glyph(codePoint) == null) {
            face = file(search, codePoint, script.stems());
        }
        return face != null ? face : search.byCharacter(codePoint, style);
    }

    private Face supplemented(Face base, Face supplement) {
        return supplemented.computeIfAbsent(List.of(base, supplement), key -> new SupplementedFace(base, supplement));
    }

    private @Nullable Face substitute(FontSearch search, String requested, boolean bold, boolean italic) {
        String replacement = substitutions.get(requested);
        if (replacement == null) {
            return null;
        }
        Face face = resident(replacement, bold, italic);
        if (face == null) {
            face = file(search, FontSearch.ANY_CHARACTER, FontFiles.stem(replacement));
        }
        return face != null ? face : resident(likeness(replacement), bold, italic);
    }

    private @Nullable Face file(FontSearch search, int codePoint, String... stems) {
        FontSearch.Hit hit = search.byName(codePoint, stems);
        if (hit == null) {
            return null;
        }
        inUse.add(hit);
        return hit.face();
    }

    private FontSearch search() {
        return new FontSearch(ownFolders, systemFolders);
    }

    private static Match outcome(@Nullable Face face, FontSearch search) {
        List<String> named = search.damage().stream().limit(MAX_NAMED).toList();
        return new Match(
                Optional.ofNullable(face),
                named.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", named)));
    }

    /** The resident face that has the same widths as a well-known font. */
    private static String likeness(String name) {
        return switch (FontFiles.stem(name)) {
            case "arial", "helvetica" -> "sans";
            case "times", "timesnewroman" -> "serif";
            case "courier", "couriernew" -> "mono";
            case "e13b", "micr" -> E_13B;
            default -> name;
        };
    }

    /** Reads names such as {@code sans} and {@code condensed-bold-italic}. */
    private static @Nullable Face resident(String name, boolean bold, boolean italic) {
        if (name.equalsIgnoreCase(E_13B)) {
            return MicrFace.face();
        }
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
