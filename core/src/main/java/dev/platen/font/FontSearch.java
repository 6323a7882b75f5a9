package dev.platen.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One search through font folders, and the damaged files that it meets on its way. */
final class FontSearch {
    /** In place of a character, for a search that takes a font whatever it holds. */
    static final int ANY_CHARACTER = -1;

    private final List<Path> ownFolders;
    private final List<Path> systemFolders;
    private final Set<String> damage = new LinkedHashSet<>();

    /** A face and the file that it came from. */
    record Hit(FontFile file, InstalledFace face) {}

    FontSearch(List<Path> ownFolders, List<Path> systemFolders) {
        this.ownFolders = ownFolders;
        this.systemFolders = systemFolders;
    }

    /** A sentence for each damaged file that may have changed the outcome. */
    Set<String> damage() {
        return damage;
    }

    /** The first font that has one of the file names and the character, in the first folder that holds any. */
    @Nullable
    Hit byName(int codePoint, String... stems) {
        for (Path folder : allFolders()) {
            for (String stem : stems) {
                FontFile file = FontFiles.in(folder).named(stem);
                InstalledFace face = file == null ? null : file.face(0, damage);
                if (file != null
                        && face != null
                        && (codePoint == ANY_CHARACTER || file.glyph(face, codePoint, damage) != null)) {
                    return new Hit(file, face);
                }
            }
        }
        return null;
    }

    /** Any font that has a character: in the first folder that holds one, the closest style, and then the first path. */
    @Nullable
    Face byCharacter(int codePoint, FontStyle style) {
        Face face = byCharacter(ownFolders, codePoint, style, damage);
        // A code for private use means something else in each font, so only the user's own fonts are trusted with it.
        if (face != null || Character.getType(codePoint) == Character.PRIVATE_USE) {
            return face;
        }
        // One bad file among the system's fonts must not spoil the status of each job that another font can serve.
        Set<String> systemDamage = new LinkedHashSet<>();
        face = byCharacter(systemFolders, codePoint, style, systemDamage);
        if (face == null) {
            damage.addAll(systemDamage);
        }
        return face;
    }

    private static @Nullable Face byCharacter(List<Path> folders, int codePoint, FontStyle style, Set<String> damage) {
        for (Path folder : folders) {
            List<FontFile.Candidate> candidates = new ArrayList<>();
            for (FontFile file : FontFiles.in(folder).all()) {
                candidates.addAll(file.candidates(codePoint, style, damage));
            }
            candidates.sort(Comparator.comparingInt(FontFile.Candidate::distance));
            for (FontFile.Candidate candidate : candidates) {
                InstalledFace face = candidate.file().face(candidate.index(), damage);
                Glyph glyph = face == null ? null : candidate.file().glyph(face, codePoint, damage);
                // A colour font lists its pictures with empty outlines, which would print nothing.
                if (glyph != null && (!glyph.shape().bounds().isEmpty() || Character.isSpaceChar(codePoint))) {
                    return face;
                }
            }
        }
        return null;
    }

    private List<Path> allFolders() {
        List<Path> folders = new ArrayList<>(ownFolders);
        folders.addAll(systemFolders);
        return folders;
    }
}
