package dev.platen.hp.internal.font;

import dev.platen.Limit;
import dev.platen.Limits;

/** Counts the bytes that downloaded fonts and symbol sets hold. */
final class FontMemory {
    private final Limits limits;
    private long used;

    FontMemory(Limits limits) {
        this.limits = limits;
    }

    /** Takes bytes, or gives them back if the count is negative. */
    void charge(long bytes) {
        limits.check(Limit.FONT_MEMORY, used + bytes);
        used += bytes;
    }
}
