package dev.platen.zpl.internal.memory;

import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.List;

/** The commands between a {@code ^DF} and its {@code ^XZ}. They are interpreted each time that they are recalled. */
public record StoredFormat(List<Command> commands, long heapBytes) implements StoredObject {
    public static final String EXTENSION = "ZPL";

    public StoredFormat(List<Command> commands) {
        this(
                List.copyOf(commands),
                commands.stream().mapToLong(Command::heapBytes).sum());
    }

    @Override
    public Kind kind() {
        return Kind.FORMAT;
    }

    @Override
    public String definition(ObjectName name) {
        return "^XA^DF" + name + Syntax.write(commands) + "^XZ";
    }
}
