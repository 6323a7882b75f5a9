package dev.platen.pdf.internal.content;

import dev.platen.pdf.internal.file.Syntax;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a content stream uses (section 7.8.3). A resource is named after its object, so names never clash. */
final class ResourceDictionary {
    enum Kind {
        FONT("Font", 'F'),
        X_OBJECT("XObject", 'X'),
        PATTERN("Pattern", 'P');

        private final String key;
        private final char letter;

        Kind(String key, char letter) {
            this.key = key;
            this.letter = letter;
        }
    }

    private final Map<Kind, Set<Integer>> objects = new EnumMap<>(Kind.class);
    private final Map<Blend, BitSet> opacities = new EnumMap<>(Blend.class);

    /** Adds an object's name to content. */
    Syntax name(Kind kind, int object, Syntax content) {
        Set<Integer> used = objects.get(kind);
        if (used == null) {
            used = new TreeSet<>();
            objects.put(kind, used);
        }
        used.add(object);
        return content.add('/').add(kind.letter).integer(object);
    }

    /** Adds the name of a graphics state to content. */
    Syntax name(Blend blend, int opacity, Syntax content) {
        BitSet used = opacities.get(blend);
        if (used == null) {
            used = new BitSet();
            opacities.put(blend, used);
        }
        used.set(opacity);
        return stateName(blend, opacity, content);
    }

    void addTo(Syntax entries) {
        entries.add("/Resources<<");
        for (Map.Entry<Kind, Set<Integer>> used : objects.entrySet()) {
            entries.add('/').add(used.getKey().key).add("<<");
            for (int object : used.getValue()) {
                entries.add('/').add(used.getKey().letter).integer(object).reference(object);
            }
            entries.add(">>");
        }
        if (!opacities.isEmpty()) {
            entries.add("/ExtGState<<");
            for (Map.Entry<Blend, BitSet> used : opacities.entrySet()) {
                addStates(used.getKey(), used.getValue(), entries);
            }
            entries.add(">>");
        }
        entries.add(">>");
    }

    private static void addStates(Blend blend, BitSet opacities, Syntax entries) {
        for (int opacity = opacities.nextSetBit(0); opacity >= 0; opacity = opacities.nextSetBit(opacity + 1)) {
            double alpha = (double) opacity / PdfPaint.OPAQUE;
            stateName(blend, opacity, entries).add("<</BM/").add(blend.pdfName());
            entries.add("/ca ").real(alpha).add("/CA ").real(alpha).add(">>");
        }
    }

    private static Syntax stateName(Blend blend, int opacity, Syntax target) {
        return target.add('/').add(blend.pdfName()).integer(opacity);
    }
}
