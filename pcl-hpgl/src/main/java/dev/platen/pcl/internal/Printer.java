package dev.platen.pcl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.Limits;
import dev.platen.PrinterMemory;
import dev.platen.device.Device;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.pcl.internal.layout.LogicalPage;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.ArrayList;
import java.util.List;

/** The PCL printer that commands act on: its environment, and the parts that act on the device in turn. */
final class Printer {
    /** The environment, with the part of it that the device's font grid holds. */
    record Snapshot(Environment env, double hmi, double vmi) {}

    final JobContext job;
    final Device device;
    final Limits limits;
    UserDefaults defaults;
    Environment env;

    final PageControl page;
    final Carriage cursor;
    final ControlCodes controls;
    final FontSelector fonts;
    final Typesetter text;
    final Underline underline;
    final PrintModel ink;
    final Palettes palettes;
    final RasterGraphics raster;
    final Macros macros;
    final Overlay overlay;
    final HpglMode plot;
    final Barcodes barcodes;

    private JobInput input = new JobInput(new byte[0], 0);

    Printer(JobContext job, EmbeddedPlotter.Factory plotters) {
        this.job = job;
        device = job.device();
        limits = job.settings().limits();
        defaults = UserDefaults.of(job);
        env = new Environment(defaults);
        page = new PageControl(this);
        cursor = new Carriage(this);
        controls = new ControlCodes(this);
        fonts = new FontSelector(this);
        text = new Typesetter(this);
        underline = new Underline(this);
        ink = new PrintModel(this);
        palettes = new Palettes(this);
        raster = new RasterGraphics(this);
        macros = new Macros(this);
        overlay = new Overlay(this);
        plot = new HpglMode(this, plotters);
        barcodes = new Barcodes(this);
    }

    void attach(JobInput jobInput) {
        input = jobInput;
    }

    JobInput input() {
        return input;
    }

    /** How far the job has been read. It stands still while a macro runs. */
    long offset() {
        return input.offset();
    }

    void deleteTemporary() {
        macros.store().deleteTemporary();
        ink.patterns().deleteTemporary();
        fonts.deleteTemporary();
    }

    /** Goes back to the user's defaults. The page has been dealt with. */
    void reset() {
        defaults = UserDefaults.of(job);
        overlay.disable();
        controls.takeAtItsWord();
        text.forgetGuess();
        palettes.clearStore();
        palettes.clearStack();
        cursor.clearStack();
        plot.reset();
        page.turnTo(false);
        start(new Environment(defaults));
    }

    /** Takes up an environment of defaults, on the logical page that it names. */
    void start(Environment fresh) {
        underline.draw();
        env = fresh;
        fonts.invalidate();
        page.resetLineHeight();
        page.setUp();
    }

    Snapshot snapshot() {
        return new Snapshot(
                env.copy(), device.grid().columnWidth(), device.grid().lineHeight());
    }

    /** Goes back to a snapshot, which is used up. The cursor stays on its spot of the paper. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut, and a record's equals is slow to link on a cold start.
    void restore(Snapshot saved) {
        raster.end();
        underline.draw();
        LogicalPage before = env.page();
        env = saved.env();
        device.grid().setColumnWidth(saved.hmi());
        device.grid().setLineHeight(saved.vmi());
        fonts.invalidate();
        page.place();
        if (env.page() != before) {
            cursor.transform(before.toSheet().then(env.page().toSheet().inverse()));
        }
    }

    /** The job ends, or goes on in another language. */
    void endStretch() {
        macros.abandonDefinition();
        text.stopDisplayingFunctions();
        plot.leave(false);
        page.ejectIfMarked();
    }

    /** A count that grows whenever something that a macro could use is downloaded or deleted. */
    long downloadChanges() {
        return macros.store().changes() + ink.patterns().changes() + fonts.changes() + palettes.changes();
    }

    List<PrinterMemory.Item> memory(boolean withTemporary) {
        List<PrinterMemory.Item> memory = new ArrayList<>();
        fonts.addToMemory(memory, withTemporary);
        ink.addToMemory(memory, withTemporary);
        macros.addToMemory(memory, withTemporary);
        return memory;
    }

    void report(DiagnosticCode code, long offset, String message) {
        job.report(code, offset, 0, message);
    }
}
