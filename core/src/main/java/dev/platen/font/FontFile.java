package dev.platen.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file in a font folder. It is read in two steps, each on first use: its character maps, which is cheap enough to do
 * for every installed font, and the whole file once a glyph is wanted from it. Safe for use by many threads.
 *
 * <p>A method that meets damage adds a sentence about it to the set that it is given.
 */
final class FontFile {
    /** Several times the largest East Asian collection. */
    private static final long MAX_BYTES = 1L << 30;

    private final Path path;
    private @Nullable List<Entry> entries;
    private @Nullable List<InstalledFace> faces;
    private @Nullable String fault;

    /** A font of the file that can be drawn and has a Unicode map. */
    private record Entry(int index, CharacterMap characters, FontStyle style) {}

    /** A font of a file that has a character, and how far its style is from the one that is wanted. */
    record Candidate(FontFile file, int index, int distance) {}

    FontFile(Path path) {
        this.path = path;
    }

    /** The fonts of this file whose maps list a character. */
    synchronized List<Candidate> candidates(int codePoint, FontStyle wanted, Set<String> damage) {
        List<Candidate> candidates = new ArrayList<>();
        for (Entry entry : entries()) {
            try {
                if (entry.characters.glyphId(codePoint) != 0) {
                    candidates.add(new Candidate(this, entry.index, entry.style.distance(wanted)));
                }
            } catch (MalformedFontException e) {
                damage.add(damaged(e.getMessage()));
            }
        }
        if (fault != null) {
            damage.add(fault);
        }
        return candidates;
    }

    /** A font of the file, counted from 0, or null if it cannot be used. */
    synchronized @Nullable InstalledFace face(int index, Set<String> damage) {
        if (faces == null) {
            faces = readFaces();
        }
        if (fault != null) {
            damage.add(fault);
        } else if (index >= faces.size()) {
            damage.add("the font file " + path.getFileName() + " has no outlines of a kind that Platen can draw");
        }
        return index < faces.size() ? faces.get(index) : null;
    }

    /** A glyph of one of this file's faces, or null if it is absent or damaged. */
    @Nullable
    Glyph glyph(InstalledFace face, int codePoint, Set<String> damage) {
        String glyphFault = face.fault(codePoint);
        if (glyphFault != null) {
            damage.add(damaged(glyphFault));
        }
        return face.glyph(codePoint);
    }

    private List<Entry> entries() {
        if (entries == null) {
            entries = new ArrayList<>();
            List<OpenTypeFile> fonts = read(false);
            for (int i = 0; i < fonts.size(); i++) {
                if (fonts.get(i).characters().isUnicode()) {
                    entries.add(
                            new Entry(i, fonts.get(i).characters(), fonts.get(i).style()));
                }
            }
        }
        return entries;
    }

    private List<InstalledFace> readFaces() {
        return read(true).stream()
                .map(font -> new InstalledFace(String.valueOf(path.getFileName()), font))
                .toList();
    }

    /**
     * The file's fonts that have outlines.
     *
     * @param keep true to copy the file into memory, so that it may change on disk while its faces are in use; false to
     *     map it, so that only the parts that are looked at are read
     */
    private List<OpenTypeFile> read(boolean keep) {
        try (FileChannel channel = FileChannel.open(path)) {
            if (channel.size() > MAX_BYTES) {
                throw new MalformedFontException("it is larger than any font");
            }
            ByteBuffer bytes = keep
                    ? ByteBuffer.wrap(Files.readAllBytes(path))
                    : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            return OpenTypeFile.read(bytes).stream()
                    .filter(OpenTypeFile::hasOutlines)
                    .toList();
        } catch (MalformedFontException e) {
            fault = damaged(e.getMessage());
        } catch (IOException e) {
            fault = "the font file " + path.getFileName() + " cannot be opened";
        }
        return List.of();
    }

    /** Only the file's name is given, because a diagnostic may be read by whoever sent the job. */
    private String damaged(@Nullable String reason) {
        return "the font file " + path.getFileName() + " is damaged, as " + reason;
    }
}
