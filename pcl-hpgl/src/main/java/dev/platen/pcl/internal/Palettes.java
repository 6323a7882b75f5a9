package dev.platen.pcl.internal;

import dev.platen.hp.internal.color.Palette;
import dev.platen.spi.CommandException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The palettes that are not active: those on the stack, and those stored under an ID (PCL 5 Color, chapter 3). */
final class Palettes {
    /** A printer's stack is as deep as its memory allows. */
    private static final int STACK_DEPTH = 4096;

    private final Printer pcl;
    private final Map<Integer, Palette> store = new HashMap<>();
    private final Deque<Palette> stack = new ArrayDeque<>();
    private long changes;

    Palettes(Printer pcl) {
        this.pcl = pcl;
    }

    /** The palette that raster data and patterns are printed with. */
    Palette active() {
        return pcl.env.monochrome ? pcl.env.palette.inGray() : pcl.env.palette;
    }

    void push() {
        if (stack.size() == STACK_DEPTH) {
            throw new CommandException("the stack already holds " + STACK_DEPTH + " palettes");
        }
        stack.push(pcl.env.palette);
    }

    void pop() {
        Palette pushed = stack.poll();
        if (pushed != null) {
            pcl.env.palette = pushed;
        }
    }

    void select(int id) {
        Environment env = pcl.env;
        if (id == env.paletteId) {
            return;
        }
        Palette selected = store.get(id);
        if (selected == null) {
            throw new CommandException("there is no palette " + id);
        }
        copyActiveTo(env.paletteId);
        env.palette = selected;
        env.paletteId = id;
    }

    void copyActiveTo(int id) {
        if (!pcl.env.palette.equals(store.put(id, pcl.env.palette))) {
            changes++;
        }
    }

    /** Deleting the active palette leaves the default one in its place. */
    void delete(int id) {
        if (store.remove(id) != null) {
            changes++;
        }
        if (id == pcl.env.paletteId) {
            pcl.env.palette = Palette.BLACK_AND_WHITE;
        }
    }

    void clearStore() {
        changes += store.size();
        store.clear();
        pcl.env.palette = Palette.BLACK_AND_WHITE;
    }

    void clearStack() {
        stack.clear();
    }

    /** A count that grows whenever the stored palettes change. */
    long changes() {
        return changes;
    }
}
