package dev.platen.pcl.internal.macro;

import dev.platen.pcl.internal.graphics.RasterGraphics;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.FontSelector;

/** Replaces the environment, as a reset, a macro call and an overlay do, and brings the device into line with it. */
public record EnvironmentSwitcher(
        PrintContext context, FontSelector fonts, PageLayout layout, PclCursor cursor, RasterGraphics raster) {
    /** The environment, with the part of it that the device's font grid holds. */
    public record Snapshot(Environment env, double hmi, double vmi) {}

    /** Takes up an environment of defaults, on the logical page that it names. */
    public void start(Environment fresh) {
        context.env = fresh;
        fonts.invalidate();
        layout.resetLineHeight();
        layout.setUp();
        cursor.startFloating();
    }

    public Snapshot snapshot() {
        return new Snapshot(context.env.copy(), context.device.grid().columnWidth(), context.lineHeight());
    }

    /** Goes back to a snapshot, which is used up. The cursor stays on its spot of the paper. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut, and a record's equals is slow to link on a cold start.
    public void restore(Snapshot saved) {
        raster.end();
        LogicalPage before = context.env.page;
        context.env = saved.env();
        context.device.grid().setColumnWidth(saved.hmi());
        context.device.grid().setLineHeight(saved.vmi());
        fonts.invalidate();
        layout.place();
        if (context.env.page != before) {
            cursor.transform(before.toSheet().then(context.env.page.toSheet().inverse()));
        }
    }
}
