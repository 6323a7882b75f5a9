package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.graphics.HpglMode;
import dev.platen.pcl.internal.graphics.RasterGraphics;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.macro.EnvironmentSwitcher;
import dev.platen.pcl.internal.macro.Macros;
import dev.platen.pcl.internal.macro.Overlay;
import dev.platen.pcl.internal.page.PageControl;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.state.UserDefaults;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.pcl.internal.style.Palettes;
import dev.platen.pcl.internal.style.PrintModel;
import dev.platen.pcl.internal.style.Underline;
import dev.platen.pcl.internal.text.BarcodePrinter;
import dev.platen.pcl.internal.text.ControlCodes;
import dev.platen.pcl.internal.text.Typesetter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The whole printer, as the command handlers see it. It gives each part the parts that it uses. */
public final class PclState {
    final PrintContext context;
    final FontSelector fonts;
    final Underline underline;
    final PrintModel printModel;
    final PageLayout layout;
    final PclCursor cursor;
    final RasterGraphics raster;
    final HpglMode hpgl;
    final EnvironmentSwitcher environments;
    final Macros macros;
    final Overlay overlay;
    final PageControl page;
    final ControlCodes controls;
    final BarcodePrinter barcodes;
    final Typesetter text;
    final Palettes palettes;

    /** What the printer had when another dialect took the device, or null if it starts from its defaults. */
    private EnvironmentSwitcher.@Nullable Snapshot suspended;

    /** Builds a printer. The macro reader carries out the commands of a macro on it. */
    public PclState(JobContext job, EmbeddedPlotter.Factory plotters, BiConsumer<PclState, JobInput> macroReader) {
        context = new PrintContext(job);
        fonts = new FontSelector(context);
        underline = new Underline(context, fonts);
        printModel = new PrintModel(context, underline);
        layout = new PageLayout(context, underline, printModel);
        cursor = new PclCursor(context, underline, layout);
        raster = new RasterGraphics(context, underline, cursor);
        hpgl = new HpglMode(context, fonts, underline, printModel, cursor, plotters);
        environments = new EnvironmentSwitcher(context, fonts, layout, cursor, raster);
        macros = new Macros(context, hpgl, environments, body -> macroReader.accept(this, body));
        overlay = new Overlay(context, cursor, hpgl, environments, macros);
        page = new PageControl(context, fonts, underline, layout, cursor, raster, hpgl, macros, overlay);
        controls = new ControlCodes(context, fonts, cursor, page);
        barcodes = new BarcodePrinter(context, fonts, cursor, controls);
        text = new Typesetter(context, fonts, underline, layout, cursor, page, controls, barcodes);
        palettes = new Palettes(context);
    }

    Environment env() {
        return context.env;
    }

    /** Reads the binary data of a command, and refuses the job if there is more than a limit allows. */
    byte[] data(Command command, Limit limit) {
        return command.data(context.limits, limit);
    }

    /** The job starts, or comes back from another language. */
    void resume(JobInput input) {
        if (suspended == null) {
            deleteTemporary();
            reset();
        } else {
            environments.restore(suspended);
            cursor.home();
        }
        context.input = input;
        text.start(input, suspended == null);
    }

    /** The job ends, or goes on in another language. */
    void suspend() {
        macros.abandonDefinition();
        text.displayingFunctions = false;
        hpgl.leave(false);
        page.ejectIfMarked();
        suspended = environments.snapshot();
    }

    /** Resets the printer when PCL next starts. The defaults depend on PJL that has not been read yet. */
    public void resetLater() {
        suspended = null;
    }

    void deleteTemporary() {
        macros.store.deleteTemporary();
        printModel.patterns().deleteTemporary();
        fonts.deleteTemporary();
    }

    /** Goes back to the user's defaults. The caller has ended the page. */
    void reset() {
        context.defaults = UserDefaults.of(context.job);
        overlay.disable();
        text.reset();
        palettes.clearStore();
        palettes.clearStack();
        cursor.clearStack();
        hpgl.reset();
        layout.turnTo(false);
        environments.start(new Environment(context.defaults));
    }

    /** The fonts, patterns and macros that outlast the job. */
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        List<PrinterMemory.Item> memory = new ArrayList<>();
        fonts.addToMemory(memory, withTemporary);
        memory.addAll(printModel.memory(withTemporary));
        memory.addAll(macros.memory(withTemporary));
        return memory;
    }
}
