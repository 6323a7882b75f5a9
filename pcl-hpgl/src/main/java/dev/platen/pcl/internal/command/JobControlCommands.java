package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import java.util.List;

/** Job control (chapter 4), and status readback (chapter 16), which has no host to answer here. */
final class JobControlCommands {
    private static final List<Sheet.Duplex> DUPLEX_MODES =
            List.of(Sheet.Duplex.SIMPLEX, Sheet.Duplex.LONG_EDGE, Sheet.Duplex.SHORT_EDGE);
    private static final int MIN_UNITS = 96;
    private static final int MAX_UNITS = 7200;

    private JobControlCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("E", "Printer Reset", JobControlCommands::reset);
        // The job reader takes a universal exit in the job itself, so this one is in a macro or has another value.
        table.accept("%#X", "Universal Exit Language");
        table.on("&l#X", "Number of Copies", JobControlCommands::copies);
        table.on("&l#S", "Simplex/Duplex Print", JobControlCommands::duplex);
        table.on("&a#G", "Duplex Page Side Selection", JobControlCommands::side);
        table.on("&l#U", "Left Offset Registration", (pcl, left) -> {
            pcl.env().leftRegistration = left.value() * Environment.DECIPOINT;
            pcl.layout.place();
        });
        table.on("&l#Z", "Top Offset Registration", (pcl, top) -> {
            pcl.env().topRegistration = top.value() * Environment.DECIPOINT;
            pcl.layout.place();
        });
        table.on(
                "&u#D",
                "Unit of Measure",
                (pcl, units) -> pcl.env().unit = Units.INCH / nearestUnit(units.magnitude()));
        table.accept("&l#T", "Job Separation");
        table.accept("&l#G", "Output Bin Selection");
        table.accept("&b#W", "Network Configuration");
        table.on("&r#F", "Flush All Pages", JobControlCommands::flush);
        table.accept("z", "Self-Test");
        table.accept("*s#T", "Set Status Readback Location Type");
        table.accept("*s#U", "Set Status Readback Location Unit");
        table.accept("*s#I", "Inquire Status Readback Entity");
        table.accept("*s#M", "Free Space");
        table.accept("*s#X", "Echo");
    }

    private static void reset(PclState pcl, Command command) {
        if (pcl.macros.definition() != null) {
            throw new CommandException("a macro cannot hold a reset");
        }
        pcl.page.ejectIfMarked();
        // The reset that ends a job leaves this to the next job, so that a preload still has what it downloaded.
        if (pcl.controls.paddingBeforeEnd(command.input()) < 0) {
            pcl.deleteTemporary();
        }
        pcl.reset();
    }

    private static void copies(PclState pcl, Command command) {
        pcl.context.limits.check(Limit.REPEATED_PAGES, command.magnitude());
        pcl.env().copies = Math.max(1, command.magnitude());
    }

    private static void duplex(PclState pcl, Command command) {
        Sheet.Duplex duplex = DUPLEX_MODES.get(command.within(0, 2));
        pcl.page.startSheet();
        pcl.env().duplex = duplex;
        pcl.layout.turnTo(false);
    }

    /** 0 is the next side, 1 the front and 2 the back. A side that is passed over makes no blank page. */
    private static void side(PclState pcl, Command command) {
        int side = command.within(0, 2);
        pcl.page.startSheet();
        if (side != 0) {
            pcl.layout.turnTo(side == 2);
        }
    }

    /** Of the units that divide 7200, the one with the least relative error. */
    private static int nearestUnit(int asked) {
        int wanted = Math.max(MIN_UNITS, Math.min(MAX_UNITS, asked));
        int below = wanted;
        while (MAX_UNITS % below != 0) {
            below--;
        }
        int above = wanted;
        while (MAX_UNITS % above != 0) {
            above++;
        }
        return (wanted - below) * above < (above - wanted) * below ? below : above;
    }

    /** Finished pages have left already, so only 1, which takes in the page in progress, has anything to do. */
    private static void flush(PclState pcl, Command command) {
        if (command.isOne()) {
            pcl.page.startSheet();
        }
    }
}
