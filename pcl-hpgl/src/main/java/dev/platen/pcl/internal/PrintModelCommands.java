package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.spi.CommandException;

/** The print model (chapter 13): patterns, transparency and logical operations. */
final class PrintModelCommands {
    private PrintModelCommands() {}

    static void register(CommandTable table) {
        paint(table, "*v#N", "Source Transparency Mode", (pcl, mode) -> pcl.env.opaqueSource = mode.within(0, 1) == 1);
        paint(
                table,
                "*v#O",
                "Pattern Transparency Mode",
                (pcl, mode) -> pcl.env.opaquePattern = mode.within(0, 1) == 1);
        paint(table, "*l#O", "Logical Operation", (pcl, rop) -> pcl.env.logicalOperation = rop.within(0, 255));
        paint(table, "*v#T", "Select Current Pattern", PrintModelCommands::selectPattern);
        paint(table, "*p#R", "Set Pattern Reference Point", PrintModelCommands::referencePoint);
        paint(table, "*c#Q", "Pattern Control", PrintModelCommands::control);
        table.on("*c#G", "Pattern ID", (pcl, id) -> pcl.env.patternId = id.magnitude());
        table.on("*c#W", "User-Defined Pattern", PrintModelCommands::define);
        table.accept("*l#R", "Pixel Placement");
    }

    /** Registers a command after which the paint may be another. */
    static void paint(CommandTable table, String notation, String name, CommandTable.Handler change) {
        table.on(notation, name, (pcl, command) -> {
            change.run(pcl, command);
            pcl.ink.update();
        });
    }

    private static void selectPattern(Printer pcl, Command command) {
        FillType type = FillType.of(command.magnitude());
        pcl.env.currentPattern = type;
        pcl.env.currentPatternId = pcl.env.patternId;
        if (pcl.ink.fillPaint(type, pcl.env.patternId) == null) {
            pcl.ink.reportMissing(
                    PclCode.MISSING_PATTERN, type, pcl.env.patternId, command.offset(), "solid ink is used");
        }
    }

    private static void referencePoint(Printer pcl, Command command) {
        pcl.env.patternTurns = command.within(0, 1) == 0;
        pcl.env.patternReference = pcl.cursor.unturned();
    }

    private static void define(Printer pcl, Command command) {
        pcl.ink.define(pcl.env.patternId, command.data(pcl.limits, Limit.FONT_MEMORY));
    }

    private static void control(Printer pcl, Command command) {
        Downloads<Integer, ?> patterns = pcl.ink.patterns();
        switch (command.magnitude()) {
            case 0 -> patterns.deleteAll();
            case 1 -> patterns.deleteTemporary();
            case 2 -> patterns.delete(pcl.env.patternId);
            case 4, 5 -> patterns.setPermanent(pcl.env.patternId, command.magnitude() == 5);
            default -> throw new CommandException("the value must be 0, 1, 2, 4 or 5");
        }
    }
}
