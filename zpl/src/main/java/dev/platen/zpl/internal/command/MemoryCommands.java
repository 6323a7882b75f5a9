package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredFormat;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;

/** The commands that recall stored formats and that copy or erase what the drives hold. */
final class MemoryCommands {
    private MemoryCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        // The reading loop stores the commands that follow it.
        table.on("^DF", "Download Format", (zpl, command) -> {});
        table.on("^XF", "Recall Format", (zpl, command) -> recall(zpl, command, table));
        table.on("^TO", "Transfer Object", MemoryCommands::transfer);
        table.on(
                "^JB",
                "Initialize Flash Memory",
                (zpl, command) -> zpl.objects()
                        .delete(new ObjectName(
                                String.valueOf(zpl.parameters(command).letter(0, "ABE", '-')), "*", "*")));
    }

    private static void recall(ZplState zpl, Command command, CommandTable<ZplState, Command> table) {
        ObjectName name = ObjectName.parse(zpl.parameters(command).text(0), StoredFormat.EXTENSION);
        // Whatever extension a job gives, a stored format has this one.
        ObjectName found = zpl.objects().locate(name.withExtension(StoredFormat.EXTENSION));
        StoredFormat stored = zpl.objects().require(found, StoredFormat.class);
        zpl.format().beginRecall(found, stored);
        for (Command recalled : stored.commands()) {
            zpl.execute(recalled, table);
        }
        zpl.endField();
        zpl.format().endRecall();
    }

    private static void transfer(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        ObjectName target = pattern(values.text(1));
        if (target.drive().isEmpty()) {
            throw new CommandException("it names no drive to copy to");
        }
        ObjectName source = pattern(values.text(0));
        zpl.objects()
                .matching(source)
                .forEach((name, object) -> zpl.objects()
                        .put(
                                new ObjectName(
                                        target.drive(),
                                        renamed(name.stem(), source.stem(), target.stem()),
                                        renamed(name.extension(), source.extension(), target.extension())),
                                object));
    }

    private static ObjectName pattern(String text) {
        return ObjectName.parse(text.isEmpty() || text.endsWith(":") ? text + "*" : text, "*");
    }

    /** A star in the new name stands for what the star in the old one matched, so LOGO* to NEW* makes LOGO1 NEW1. */
    private static String renamed(String name, String from, String to) {
        return to.equals("*") ? name : to.replace("*", name.substring(Math.max(0, from.indexOf('*'))));
    }
}
