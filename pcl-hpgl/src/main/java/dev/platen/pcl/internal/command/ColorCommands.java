package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;

/** The commands of the PCL 5 Color Technical Reference: colour modes, palettes and colour correction. */
final class ColorCommands {
    private ColorCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("*v#A", "Color Component One", (pcl, level) -> pcl.env().firstComponent = level.value());
        table.on("*v#B", "Color Component Two", (pcl, level) -> pcl.env().secondComponent = level.value());
        table.on("*v#C", "Color Component Three", (pcl, level) -> pcl.env().thirdComponent = level.value());
        table.on("*v#I", "Assign Color Index", ColorCommands::assign);
        PrintModelCommands.paint(
                table,
                "*v#S",
                "Foreground Color",
                (pcl, index) -> pcl.env().foreground = pcl.env().palette.color(index.magnitude()));
        table.on("*p#P", "Push/Pop Palette", ColorCommands::pushOrPop);
        table.on("&p#S", "Select Palette", (pcl, id) -> pcl.palettes.select(id.within(0, Short.MAX_VALUE)));
        table.on("&p#I", "Palette Control ID", (pcl, id) -> pcl.env().paletteControlId = id.within(0, Short.MAX_VALUE));
        table.on("&p#C", "Palette Control", ColorCommands::control);
        table.on(
                "*l#W",
                "Color Lookup Tables",
                (pcl, data) ->
                        pcl.env().palette = pcl.env().palette.withLookupTables(pcl.data(data, Limit.IMAGE_MEMORY)));
        table.on(
                "*t#I",
                "Gamma Correction",
                (pcl, gamma) -> pcl.env().palette = pcl.env().palette.withGamma(gamma.value()));
        PrintModelCommands.paint(
                table, "&b#M", "Monochrome Print Mode", (pcl, on) -> pcl.env().monochrome = on.isOne());
        table.accept("*t#J", "Render Algorithm");
        table.accept("*m#W", "Download Dither Matrix");
        table.accept("*i#W", "Viewing Illuminant");
        table.accept("*o#W", "Driver Configuration");
        table.accept("&b#F", "Finish Mode");
    }

    private static void assign(PclState pcl, Command index) {
        Environment env = pcl.env();
        if (env.palette.isSimpleRgb() && index.integer() == 0) {
            pcl.context.report(
                    PclCode.INKJET_COLOR,
                    "the job changes the background colour of Simple Color, as a PaintJet allows; it stays black,"
                            + " as on a LaserJet");
        }
        env.palette =
                env.palette.withEntry(index.integer(), env.firstComponent, env.secondComponent, env.thirdComponent);
        env.firstComponent = 0;
        env.secondComponent = 0;
        env.thirdComponent = 0;
    }

    private static void pushOrPop(PclState pcl, Command command) {
        if (command.within(0, 1) == 0) {
            pcl.palettes.push();
        } else {
            pcl.palettes.pop();
        }
    }

    private static void control(PclState pcl, Command command) {
        switch (command.magnitude()) {
            case 0 -> pcl.palettes.clearStore();
            case 1 -> pcl.palettes.clearStack();
            case 2 -> pcl.palettes.delete(pcl.env().paletteControlId);
            case 6 -> pcl.palettes.copyActiveTo(pcl.env().paletteControlId);
            default -> throw new CommandException("the value must be 0, 1, 2 or 6");
        }
    }
}
