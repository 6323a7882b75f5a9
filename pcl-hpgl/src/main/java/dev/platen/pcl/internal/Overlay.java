package dev.platen.pcl.internal;

import dev.platen.page.Mark;
import dev.platen.page.Rotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The automatic overlay (chapter 12). It runs from the default environment, so it draws the same on every page until
 * something that it could use changes. Until then it is not run again, and every page gets the same group of marks.
 */
final class Overlay {
    /** All that an overlay's marks depend on, besides HP-GL/2's state. */
    private record Conditions(
            Macros.Macro macro,
            Environment.Placement placement,
            boolean backSide,
            UserDefaults defaults,
            long downloadChanges) {}

    /**
     * What an overlay drew.
     *
     * @param conditions those that it would draw the same under, or null if it changed them itself
     * @param plotterUses how often HP-GL/2 had been used by its end, or -1 if it does not use HP-GL/2
     * @param endX where it left the cursor
     */
    private record Result(Mark.Group marks, @Nullable Conditions conditions, long plotterUses, double endX) {}

    private final Printer pcl;
    private @Nullable String id;
    private long enabledAt;
    private boolean running;
    /** Front and back sides often alternate two overlays, or two registrations. */
    private final @Nullable Result[] results = new Result[2];

    Overlay(Printer pcl) {
        this.pcl = pcl;
    }

    boolean isRunning() {
        return running;
    }

    void enable(String macroId, long offset) {
        id = macroId;
        enabledAt = offset;
    }

    void disable() {
        if (!running) {
            id = null;
        }
    }

    /** Some macros have been deleted. */
    void checkStillDefined() {
        if (id != null && pcl.macros.store().get(id) == null) {
            id = null;
        }
    }

    /** Adds the overlay, if there is one, to the page in progress. */
    void print() {
        Macros.Macro macro = id == null ? null : pcl.macros.find(id, enabledAt);
        if (macro == null) {
            id = null;
            return;
        }
        double x = pcl.cursor.x();
        Conditions conditions = conditions(macro);
        Result result = holds(results[0], conditions) ? results[0] : results[1];
        if (result == null || !holds(result, conditions)) {
            result = run(conditions);
            results[1] = results[0];
            results[0] = result;
        }
        if (!result.marks().marks().isEmpty()) {
            pcl.device.add(result.marks());
        }
        // The cursor is no part of the environment, so it keeps the overlay's column, unless it stood at the margin.
        pcl.cursor.placeX(x == pcl.env.margins.left() ? x : result.endX());
    }

    private Conditions conditions(Macros.Macro macro) {
        Environment.Placement placement = pcl.env.placement.with(pcl.env.page().withDirection(Rotation.NONE));
        return new Conditions(macro, placement, pcl.page.isBackSide(), pcl.defaults, pcl.downloadChanges());
    }

    private boolean holds(@Nullable Result result, Conditions conditions) {
        return result != null
                && conditions.equals(result.conditions())
                && (result.plotterUses() < 0 || result.plotterUses() == pcl.plot.uses());
    }

    private Result run(Conditions conditions) {
        long plotterUses = pcl.plot.uses();
        int stackSize = pcl.cursor.stackSize();
        List<Mark> marks = capture(conditions);
        boolean repeatable =
                conditions.downloadChanges() == pcl.downloadChanges() && stackSize == pcl.cursor.stackSize();
        return new Result(
                groupOf(marks),
                repeatable ? conditions : null,
                plotterUses == pcl.plot.uses() ? -1 : pcl.plot.uses(),
                pcl.cursor.x());
    }

    private List<Mark> capture(Conditions conditions) {
        Printer.Snapshot saved = pcl.snapshot();

        running = true;
        pcl.device.beginCapture();

        Environment env = new Environment(pcl.defaults);
        env.placement = conditions.placement();
        env.duplex = pcl.env.duplex;
        pcl.plot.call(
                () -> {
                    pcl.start(env);
                    pcl.macros.execute(conditions.macro());
                },
                true);
        pcl.restore(saved);

        running = false;
        return pcl.device.endCapture();
    }

    /** An overlay that had to run again and drew the same keeps its group, which renderers know by its identity. */
    private Mark.Group groupOf(List<Mark> marks) {
        for (Result earlier : results) {
            if (earlier != null && SameMarks.test(earlier.marks().marks(), marks)) {
                return earlier.marks();
            }
        }
        return new Mark.Group(marks);
    }
}
