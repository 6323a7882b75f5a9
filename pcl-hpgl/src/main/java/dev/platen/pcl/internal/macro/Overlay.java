package dev.platen.pcl.internal.macro;

import dev.platen.page.Mark;
import dev.platen.page.Rotation;
import dev.platen.pcl.internal.graphics.HpglMode;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.state.UserDefaults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The automatic overlay (chapter 12). It runs from the default environment, so it draws the same on every page until
 * something that it could use changes. Until then it is not run again, and every page gets the same group of marks.
 */
public final class Overlay {
    /** All that an overlay's marks depend on, besides HP-GL/2's state. */
    private record Conditions(
            Macro macro,
            LogicalPage page,
            double leftRegistration,
            double topRegistration,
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

    private final PrintContext context;
    private final PclCursor cursor;
    private final HpglMode hpgl;
    private final EnvironmentSwitcher environments;
    private final Macros macros;
    private @Nullable String id;
    private long enabledAt;
    private boolean running;
    /** Front and back sides often alternate two overlays, or two registrations. */
    private final @Nullable Result[] results = new Result[2];

    public Overlay(
            PrintContext context, PclCursor cursor, HpglMode hpgl, EnvironmentSwitcher environments, Macros macros) {
        this.context = context;
        this.cursor = cursor;
        this.hpgl = hpgl;
        this.environments = environments;
        this.macros = macros;
    }

    public boolean isRunning() {
        return running;
    }

    public void enable(String macroId, long offset) {
        id = macroId;
        enabledAt = offset;
    }

    public void disable() {
        if (!running) {
            id = null;
        }
    }

    /** Turns the overlay off if its macro has just been deleted. */
    public void checkStillDefined() {
        if (id != null && macros.store.get(id) == null) {
            id = null;
        }
    }

    /** Adds the overlay, if there is one, to the page in progress. */
    public void print() {
        Macro macro = id == null ? null : macros.find(id, enabledAt);
        if (macro == null) {
            id = null;
            return;
        }
        double x = cursor.x();
        Conditions conditions = conditions(macro);
        Result result = isReusable(results[0], conditions) ? results[0] : results[1];
        if (result == null || !isReusable(result, conditions)) {
            result = run(conditions);
            results[1] = results[0];
            results[0] = result;
        }
        if (!result.marks().marks().isEmpty()) {
            context.device.add(result.marks());
        }
        // The cursor is no part of the environment, so it keeps the overlay's column, unless it stood at the margin.
        cursor.placeX(x == context.env.margins.left() ? x : result.endX());
    }

    private Conditions conditions(Macro macro) {
        Environment env = context.env;
        LogicalPage page = env.page.withDirection(Rotation.NONE);
        return new Conditions(
                macro,
                page,
                env.leftRegistration,
                env.topRegistration,
                context.backSide,
                context.defaults,
                context.downloadChanges);
    }

    private boolean isReusable(@Nullable Result result, Conditions conditions) {
        return result != null
                && conditions.equals(result.conditions())
                && (result.plotterUses() < 0 || result.plotterUses() == hpgl.uses());
    }

    private Result run(Conditions conditions) {
        long plotterUses = hpgl.uses();
        int stackSize = cursor.stackSize();
        List<Mark> marks = capture(conditions);
        boolean repeatable = conditions.downloadChanges() == context.downloadChanges && stackSize == cursor.stackSize();
        return new Result(
                groupOf(marks),
                repeatable ? conditions : null,
                plotterUses == hpgl.uses() ? -1 : hpgl.uses(),
                cursor.x());
    }

    private List<Mark> capture(Conditions conditions) {
        EnvironmentSwitcher.Snapshot saved = environments.snapshot();

        running = true;
        context.device.beginCapture();

        Environment env = new Environment(context.defaults);
        env.page = conditions.page();
        env.leftRegistration = conditions.leftRegistration();
        env.topRegistration = conditions.topRegistration();
        env.duplex = context.env.duplex;
        hpgl.call(
                () -> {
                    environments.start(env);
                    macros.execute(conditions.macro());
                },
                true);
        environments.restore(saved);

        running = false;
        return context.device.endCapture();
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
