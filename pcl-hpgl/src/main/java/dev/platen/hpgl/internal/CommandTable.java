package dev.platen.hpgl.internal;

import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.hpgl.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every command that is known, by its mnemonic. Each group of the manual fills in its own. */
final class CommandTable {
    static final CommandTable ALL = build();

    /** Carries a command out. The parameters that it leaves unread are skipped. */
    interface Handler {
        void run(PlotterState gl, Parameters in);
    }

    /** Where a command has an effect. */
    enum Support {
        EVERYWHERE,
        /** A printer ignores the command. */
        PLOT_FILES,
        /** The command is accepted, and changes nothing on a page. */
        NO_EFFECT
    }

    /** What a command does to the line that is being drawn. */
    enum Line {
        CONTINUES,
        ENDS,
        /** The line ends, and the next starts its pattern afresh. */
        RESTARTS
    }

    record Command(String mnemonic, String name, Support support, Line line, Handler handler) {}

    private final @Nullable Command[] byMnemonic = new Command[Mnemonic.COUNT];
    private final List<Command> commands = new ArrayList<>();

    private CommandTable() {}

    private static CommandTable build() {
        CommandTable table = new CommandTable();
        ConfigurationCommands.register(table);
        VectorCommands.register(table);
        PolygonCommands.register(table);
        LineCommands.register(table);
        FillCommands.register(table);
        PaletteCommands.register(table);
        CharacterCommands.register(table);
        FontCommands.register(table);
        PlotterCommands.register(table);
        return table;
    }

    void on(String mnemonic, String name, Handler handler) {
        add(new Command(mnemonic, name, Support.EVERYWHERE, Line.ENDS, handler));
    }

    void on(String mnemonic, String name, Line line, Handler handler) {
        add(new Command(mnemonic, name, Support.EVERYWHERE, line, handler));
    }

    void onPlotters(String mnemonic, String name, Handler handler) {
        add(new Command(mnemonic, name, Support.PLOT_FILES, Line.ENDS, handler));
    }

    void accept(String mnemonic, String name) {
        accept(mnemonic, name, (gl, in) -> {});
    }

    /** Accepts a command whose parameters have a syntax of their own. */
    void accept(String mnemonic, String name, Handler skipper) {
        add(new Command(mnemonic, name, Support.NO_EFFECT, Line.CONTINUES, skipper));
    }

    @Nullable
    Command get(int mnemonic) {
        return byMnemonic[mnemonic];
    }

    List<Command> commands() {
        return List.copyOf(commands);
    }

    private void add(Command command) {
        byMnemonic[Mnemonic.of(command.mnemonic())] = command;
        commands.add(command);
    }
}
