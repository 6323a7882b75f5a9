package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands of Create Form mode, which have no SFCC. */
public final class FormCommands {
    private static final FormCommands TABLE = new FormCommands();

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Obeys a command. One that opens a block reads it from the {@link Block}. */
    interface Handler {
        void obey(Draft draft, Line line, Block block) throws PglException;
    }

    /** Obeys a command of one line, or one line of a block. */
    interface LineHandler {
        void obey(Draft draft, Line line) throws PglException;
    }

    record Entry(String title, boolean opensBlock, Handler handler) {}

    private FormCommands() {
        SettingCommands.register(this);
        AlphaLine.register(this);
        BarcodeBlock.register(this);
        ShapeCommands.register(this);
        LogoCall.register(this);
        TagCommands.register(this);
    }

    /** Every keyword that is understood between CREATE and END. */
    public static Set<String> keywords() {
        return Set.copyOf(TABLE.entries.keySet());
    }

    static @Nullable Entry find(String keyword) {
        return TABLE.entries.get(keyword);
    }

    void line(String keyword, String title, LineHandler handler) {
        entries.put(keyword, new Entry(title, false, (draft, line, block) -> handler.obey(draft, line)));
    }

    /** A block with one element on each line. */
    void list(String keyword, String title, LineHandler handler) {
        block(keyword, title, (draft, line, block) -> block.forEachLine(handler));
    }

    void block(String keyword, String title, Handler handler) {
        entries.put(keyword, new Entry(title, true, handler));
    }
}
