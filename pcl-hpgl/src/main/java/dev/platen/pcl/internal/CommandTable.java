package dev.platen.pcl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.hp.internal.syntax.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every PCL command that Platen knows. One class for each chapter of the manual fills it. */
final class CommandTable {
    static final CommandTable PCL = new CommandTable();

    interface Handler {
        void run(Printer pcl, Command command);
    }

    enum Support {
        SUPPORTED,
        /** It changes nothing that a page shows. */
        ACCEPTED,
        UNSUPPORTED
    }

    /**
     * A command.
     *
     * @param notation as {@link Command#key()} gives it
     * @param endsRaster whether it implies End Raster Graphics, as all but the raster commands do
     */
    record Entry(String notation, String name, Support support, boolean endsRaster, Handler handler) {}

    private static final Handler NOTHING = (pcl, command) -> {};

    private final Map<String, Entry> byKey = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private CommandTable() {}

    static {
        JobControlCommands.register(PCL);
        PageControlCommands.register(PCL);
        CursorCommands.register(PCL);
        VerticalFormsCommands.register(PCL);
        FontCommands.register(PCL);
        TextCommands.register(PCL);
        MacroCommands.register(PCL);
        PrintModelCommands.register(PCL);
        RectangleCommands.register(PCL);
        RasterCommands.register(PCL);
        ColorCommands.register(PCL);
        PictureFrameCommands.register(PCL);
        BarcodeCommands.register(PCL);
    }

    @Nullable
    Entry find(String key) {
        return byKey.get(key);
    }

    /** In the order of registration. */
    List<Entry> entries() {
        return List.copyOf(entries);
    }

    void on(String notation, String name, Handler handler) {
        add(new Entry(notation, name, Support.SUPPORTED, true, handler));
    }

    /** A command that leaves raster graphics running. */
    void onRaster(String notation, String name, Handler handler) {
        add(new Entry(notation, name, Support.SUPPORTED, false, handler));
    }

    /** The selection of a symbol set, whose ID ends in any letter but X. */
    void onSymbolSet(char parameterized, String name, Handler handler) {
        on(parameterized + "#ID", name, handler);
    }

    void accept(String notation, String name) {
        add(new Entry(notation, name, Support.ACCEPTED, false, NOTHING));
    }

    /** A command that Platen skips, with a warning or, where its data is content of the page, an error. */
    void unsupported(String notation, String name, DiagnosticCode code) {
        Handler complain = (pcl, command) ->
                pcl.report(code, command.offset(), command.text() + " (" + name + ") is not supported; skipped");
        add(new Entry(notation, name, Support.UNSUPPORTED, false, complain));
    }

    private void add(Entry entry) {
        if (byKey.put(entry.notation(), entry) != null) {
            throw new IllegalStateException(entry.notation() + " is registered twice");
        }
        entries.add(entry);
    }
}
