package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Downloads;
import dev.platen.pcl.internal.state.FillType;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.CommandTable.Handler;

/** The print model (chapter 13): patterns, transparency and logical operations. */
final class PrintModelCommands {
    private PrintModelCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        paint(table, "*v#N", "Source Transparency Mode", (pcl, mode) -> pcl.env().opaqueSource = mode.isOne());
        paint(table, "*v#O", "Pattern Transparency Mode", (pcl, mode) -> pcl.env().opaquePattern = mode.isOne());
        paint(table, "*l#O", "Logical Operation", (pcl, rop) -> pcl.env().logicalOperation = rop.within(0, 255));
        paint(table, "*v#T", "Select Current Pattern", PrintModelCommands::selectPattern);
        paint(table, "*p#R", "Set Pattern Reference Point", PrintModelCommands::referencePoint);
        paint(table, "*c#Q", "Pattern Control", PrintModelCommands::control);
        table.on("*c#G", "Pattern ID", (pcl, id) -> pcl.env().patternId = id.magnitude());
        table.on("*c#W", "User-Defined Pattern", PrintModelCommands::define);
        table.accept("*l#R", "Pixel Placement");
    }

    /** Registers a command after which the paint may be another. */
    static void paint(
            CommandTable<PclState, Command> table, String key, String name, Handler<PclState, Command> change) {
        table.on(key, name, (pcl, command) -> {
            change.run(pcl, command);
            pcl.printModel.update();
        });
    }

    private static void selectPattern(PclState pcl, Command command) {
        FillType type = FillType.of(command.magnitude());
        pcl.env().currentPattern = type;
        pcl.env().currentPatternId = pcl.env().patternId;
        if (pcl.printModel.fillPaint(type, pcl.env().patternId) == null) {
            pcl.printModel.reportMissing(PclCode.MISSING_PATTERN, type, pcl.env().patternId, "solid ink is used");
        }
    }

    private static void referencePoint(PclState pcl, Command command) {
        pcl.env().patternTurns = !command.isOne();
        pcl.env().patternReference = pcl.cursor.unturned();
    }

    private static void define(PclState pcl, Command command) {
        pcl.printModel.define(pcl.env().patternId, pcl.data(command, Limit.FONT_MEMORY));
    }

    private static void control(PclState pcl, Command command) {
        Downloads<Integer, ?> patterns = pcl.printModel.patterns();
        switch (command.magnitude()) {
            case 0 -> patterns.deleteAll();
            case 1 -> patterns.deleteTemporary();
            case 2 -> patterns.delete(pcl.env().patternId);
            case 4, 5 -> patterns.setPermanent(pcl.env().patternId, command.magnitude() == 5);
            default -> throw new CommandException("the value must be 0, 1, 2, 4 or 5");
        }
    }
}
