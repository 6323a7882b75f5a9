package dev.platen.hp.internal.font;

import dev.platen.DiagnosticCode;
import dev.platen.Settings;
import dev.platen.font.Face;
import dev.platen.font.FontLibrary;
import dev.platen.font.Glyph;
import dev.platen.font.MicrFace;
import dev.platen.font.SymbolSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the fonts of one job draw on: installed faces, the user's substitutes, and somewhere to report. */
final class FontSources {
    private static final int MAX_REMEMBERED = 1000;

    private final Settings settings;
    private final FontReporter reporter;
    private final Set<String> reported = new HashSet<>();
    private final Map<Face, Map<SymbolSet, GlyphSource>> characters = new HashMap<>();
    private final Map<FontLibrary.Installed, FontLibrary.Match> installed = new HashMap<>();
    private @Nullable FontLibrary library;

    FontSources(Settings settings, FontReporter reporter) {
        this.settings = settings;
        this.reporter = reporter;
    }

    /** Reports a problem the first time that it comes up. */
    void reportOnce(DiagnosticCode code, String message) {
        if (reported.size() > MAX_REMEMBERED) {
            reported.clear();
        }
        if (reported.add(message)) {
            reporter.report(code, message);
        }
    }

    /** An installed face, or null if there is none that can be used. */
    @Nullable
    Face installed(FontLibrary.Installed wanted) {
        return face(installed.computeIfAbsent(wanted, library()::match));
    }

    /** Says what to install, unless the font is there and has been reported as damaged. */
    void reportAbsent(FontLibrary.Installed wanted) {
        if (installed.computeIfAbsent(wanted, library()::match).damage().isEmpty()) {
            library().find(wanted).problem().ifPresent(problem -> reportOnce(FontCode.NOT_INSTALLED, problem));
        }
    }

    /** The glyph of a character that a face lacks, from any font that has it; null if none has. */
    @Nullable
    Glyph fallback(Face lacking, int codePoint) {
        Face face = face(library().fallback(lacking, codePoint));
        return face == null ? null : face.glyph(codePoint);
    }

    /** The face that the user wants for a request's typeface, or null. */
    @Nullable
    Face substitute(FontRequest request) {
        String typeface = Integer.toString(request.typeface());
        String name = settings.fontSubstitutions().get(typeface);
        if (name == null) {
            return null;
        }
        FontLibrary.Match match = library().matchSubstitute(typeface, request.weight() > 0, request.isItalic());
        if (match.face().isEmpty() && match.damage().isEmpty()) {
            reportOnce(
                    FontCode.NOT_INSTALLED,
                    "the substitute " + name + " for typeface " + typeface + " is not installed; it is not used");
        }
        return face(match);
    }

    /** Whether the user has put E-13B in place of a symbol set such as {@code 0Q}, or of a font ID such as {@code 7X}. */
    boolean isMicr(String selection) {
        return !settings.fontSubstitutions().isEmpty()
                && library().substitute(selection, false, false).orElse(null) instanceof MicrFace;
    }

    private @Nullable Face face(FontLibrary.Match match) {
        if (match.damage().isPresent()) {
            reportOnce(FontCode.MALFORMED, match.damage().get() + "; what cannot be read is not used");
        }
        return match.face().orElse(null);
    }

    /** A resident or installed face in a symbol set. Every size shares it. */
    GlyphSource characters(Face face, SymbolSet symbolSet) {
        Map<SymbolSet, GlyphSource> ofFace = characters.get(face);
        if (ofFace == null) {
            ofFace = new HashMap<>();
            characters.put(face, ofFace);
        }
        GlyphSource found = ofFace.get(symbolSet);
        if (found == null) {
            found = new ResidentGlyphs(face, symbolSet, this);
            ofFace.put(symbolSet, found);
        }
        return found;
    }

    /** Lets go of the tables of symbol sets, since a job may define new ones without end. */
    void forgetCharacters() {
        characters.clear();
    }

    private FontLibrary library() {
        if (library == null) {
            library = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions());
        }
        return library;
    }
}
