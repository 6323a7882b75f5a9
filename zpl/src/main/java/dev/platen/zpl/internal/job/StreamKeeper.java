package dev.platen.zpl.internal.job;

import dev.platen.spi.JobStream;
import dev.platen.zpl.internal.state.Format;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Tells an endless stream where it may be cut, and which commands bring the printer back to its state there. */
final class StreamKeeper {
    private final JobStream stream;
    private final ZplState zpl;
    private String settings = "";
    private int backgroundSize;

    StreamKeeper(JobStream stream, ZplState zpl) {
        this.stream = stream;
        this.zpl = zpl;
        this.backgroundSize = zpl.background().fields().size();
    }

    /** Notes a format that has ended. One that has added to the background must be read again after a cut. */
    void formatEnded(Format format) {
        int size = zpl.background().fields().size();
        if (stream.isBeingCut() && size > backgroundSize) {
            List<Command> commands = new ArrayList<>(format.commands());
            commands.removeIf(command -> command.key().equals("^PQ"));
            stream.keep("background " + size, "^XA" + settings + Syntax.write(commands) + "^XZ");
        } else if (size < backgroundSize) {
            stream.forget();
        }

        backgroundSize = size;
    }

    /** Keeps the settings as they are between two formats. */
    void keepSettings(Syntax syntax) {
        if (stream.isBeingCut()) {
            // What is kept first is never replaced, and tells the next job which language it is in.
            stream.keep("start", "^XA^XZ");
            settings = zpl.settingCommands();
            // The line end lets the job start on a line of its own in an editor.
            stream.keep("settings", "^XA" + settings + "^XZ" + Syntax.DEFAULT.changeTo(syntax) + "\n");
        }
    }
}
