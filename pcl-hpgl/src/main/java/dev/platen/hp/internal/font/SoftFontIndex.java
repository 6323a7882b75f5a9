package dev.platen.hp.internal.font;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The IDs of soft fonts, grouped by all their characteristics but the typeface. Only a few fonts of a group can win a
 * selection, so thousands of downloads do not slow it.
 */
final class SoftFontIndex {
    private final Map<FontRequest, Group> groups = new HashMap<>();

    private static final class Group {
        final TreeSet<Integer> ids = new TreeSet<>();
        /** The typeface in the high half, and the ID in the low. */
        final TreeSet<Long> byTypeface = new TreeSet<>();
    }

    void add(int id, AvailableFont font) {
        Group group = groups.computeIfAbsent(kind(font), unused -> new Group());
        group.ids.add(id);
        group.byTypeface.add(entry(font.traits().typeface(), id));
    }

    void remove(int id, AvailableFont font) {
        Group group = groups.get(kind(font));
        if (group != null && group.ids.size() > 1) {
            group.ids.remove(id);
            group.byTypeface.remove(entry(font.traits().typeface(), id));
        } else {
            groups.remove(kind(font));
        }
    }

    /** Of each group, the lowest ID, and the lowest that has this typeface's family from each vendor. */
    SortedSet<Integer> contenders(int typeface) {
        SortedSet<Integer> ids = new TreeSet<>();
        for (Group group : groups.values()) {
            ids.add(group.ids.first());
            for (int kin = FontMatcher.family(typeface);
                    kin <= 0xFFFF && group.ids.size() > 1;
                    kin += FontMatcher.FAMILIES) {
                Long first = group.byTypeface.ceiling(entry(kin, 0));
                if (first != null && first >> Integer.SIZE == kin) {
                    ids.add(first.intValue());
                }
            }
        }
        return ids;
    }

    /** The characteristics, with whether the font scales and is bound in place of its typeface. */
    private static FontRequest kind(AvailableFont font) {
        return font.traits().withTypeface((font.isScalable() ? 1 : 0) + (font.isBound() ? 2 : 0));
    }

    private static long entry(long typeface, int id) {
        return typeface << Integer.SIZE | id;
    }
}
