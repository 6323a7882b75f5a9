package dev.platen.pcl.internal.macro;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Downloads;
import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;

/** A macro while it is being defined. Its commands are parsed, so that binary data cannot end it, but not run. */
public final class MacroDefinition {
    private static final String MACRO_CONTROL = "&f#X";
    private static final String RESET = "E";
    private static final int STOP_DEFINITION = 1;
    private static final byte[] MACRO_GROUP = {ESC, '&', 'f'};

    private final Downloads<String, Macro> store;
    private final Limits limits;
    final String id;

    /** Where the body starts in the job. */
    final long offset;

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private boolean endsInsideSequence;

    MacroDefinition(Downloads<String, Macro> store, Limits limits, String id, long offset) {
        this.limits = limits;
        this.store = store;
        this.id = id;
        this.offset = offset;
    }

    /** Adds a command, unless it is the stop or a reset, which no macro can hold. */
    public boolean add(Command command) {
        byte[] spelling = command.spelling();
        boolean combined = spelling[0] != ESC;
        if (command.key().equals(RESET)
                || (command.key().equals(MACRO_CONTROL) && command.integer() == STOP_DEFINITION)) {
            endsInsideSequence = combined && body.size() > 0;
            return false;
        }
        if (combined && body.size() == 0) {
            addBytes(MACRO_GROUP);
        }
        addBytes(spelling);
        addBytes(command.data(limits, Limit.MACRO_MEMORY));
        return true;
    }

    /** Adds all up to the next escape. */
    public void addText(JobInput input) {
        while (input.peek() != ESC && input.peek() != JobInput.END) {
            store.checkRoom(body.size() + 1L);
            body.write(input.read());
        }
    }

    public void addBytes(byte[] bytes) {
        store.checkRoom((long) body.size() + bytes.length);
        body.writeBytes(bytes);
    }

    void store() {
        byte[] bytes = body.toByteArray();
        if (endsInsideSequence) {
            bytes[bytes.length - 1] = (byte) Character.toUpperCase(bytes[bytes.length - 1]);
        }
        store.put(id, new Macro(bytes, offset));
    }
}
