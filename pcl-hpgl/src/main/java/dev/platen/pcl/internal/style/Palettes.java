package dev.platen.pcl.internal.style;

import dev.platen.hp.internal.color.Palette;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.spi.CommandException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The palettes that are not active: those on the stack, and those stored under an ID (PCL 5 Color, chapter 3). */
public final class Palettes {
    /** A printer's stack is as deep as its memory allows. */
    private static final int MAX_STACK_DEPTH = 4096;

    private final PrintContext context;
    private final Map<Integer, Palette> store = new HashMap<>();
    private final Deque<Palette> stack = new ArrayDeque<>();

    public Palettes(PrintContext context) {
        this.context = context;
    }

    public void push() {
        if (stack.size() == MAX_STACK_DEPTH) {
            throw new CommandException("the stack already holds " + MAX_STACK_DEPTH + " palettes");
        }
        stack.push(context.env.palette);
    }

    public void pop() {
        Palette pushed = stack.poll();
        if (pushed != null) {
            context.env.palette = pushed;
        }
    }

    public void select(int id) {
        Environment env = context.env;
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

    public void copyActiveTo(int id) {
        if (!context.env.palette.equals(store.put(id, context.env.palette))) {
            context.downloadChanges++;
        }
    }

    /** Deleting the active palette leaves the default one in its place. */
    public void delete(int id) {
        if (store.remove(id) != null) {
            context.downloadChanges++;
        }
        if (id == context.env.paletteId) {
            context.env.palette = Palette.BLACK_AND_WHITE;
        }
    }

    public void clearStore() {
        context.downloadChanges += store.size();
        store.clear();
        context.env.palette = Palette.BLACK_AND_WHITE;
    }

    public void clearStack() {
        stack.clear();
    }
}
