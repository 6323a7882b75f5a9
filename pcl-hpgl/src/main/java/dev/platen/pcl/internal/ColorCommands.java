package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.spi.CommandException;
import java.util.List;

/** The commands of the PCL 5 Color Technical Reference: colour modes, palettes and colour correction. */
final class ColorCommands {
    private ColorCommands() {}

    static void register(CommandTable table) {
        RasterCommands.lockedOut(
                table, "*r#U", "Simple Color", (pcl, mode) -> configure(pcl, Palette.simple(mode.integer())));
        RasterCommands.lockedOut(
                table,
                "*v#W",
                "Configure Image Data",
                (pcl, command) -> configure(pcl, Palette.configured(data(pcl, command))));
        table.on("*v#A", "Color Component One", (pcl, level) -> pcl.env.firstComponent = level.value());
        table.on("*v#B", "Color Component Two", (pcl, level) -> pcl.env.secondComponent = level.value());
        table.on("*v#C", "Color Component Three", (pcl, level) -> pcl.env.thirdComponent = level.value());
        table.on("*v#I", "Assign Color Index", ColorCommands::assign);
        PrintModelCommands.paint(
                table,
                "*v#S",
                "Foreground Color",
                (pcl, index) -> pcl.env.foreground = pcl.env.palette.color(index.magnitude()));
        table.on("*p#P", "Push/Pop Palette", ColorCommands::pushOrPop);
        table.on("&p#S", "Select Palette", (pcl, id) -> pcl.palettes.select(id.within(0, Short.MAX_VALUE)));
        table.on("&p#I", "Palette Control ID", (pcl, id) -> pcl.env.paletteControlId = id.within(0, Short.MAX_VALUE));
        table.on("&p#C", "Palette Control", ColorCommands::control);
        table.on(
                "*l#W",
                "Color Lookup Tables",
                (pcl, command) -> pcl.env.palette = pcl.env.palette.withLookupTables(data(pcl, command)));
        table.on(
                "*t#I", "Gamma Correction", (pcl, gamma) -> pcl.env.palette = pcl.env.palette.withGamma(gamma.value()));
        PrintModelCommands.paint(
                table, "&b#M", "Monochrome Print Mode", (pcl, on) -> pcl.env.monochrome = on.within(0, 1) == 1);
        table.accept("*t#J", "Render Algorithm");
        table.accept("*m#W", "Download Dither Matrix");
        table.accept("*i#W", "Viewing Illuminant");
        table.accept("*o#W", "Driver Configuration");
        table.accept("&b#F", "Finish Mode");
    }

    /** Of Simple Color, Configure Image Data and Configure Raster Data, the last one says what raster data means. */
    private static void configure(Printer pcl, Palette palette) {
        pcl.env.palette = palette;
        pcl.env.inkLayers = List.of();
    }

    private static byte[] data(Printer pcl, Command command) {
        return command.data(pcl.limits, Limit.IMAGE_MEMORY);
    }

    private static void assign(Printer pcl, Command index) {
        Environment env = pcl.env;
        env.palette =
                env.palette.withEntry(index.integer(), env.firstComponent, env.secondComponent, env.thirdComponent);
        env.firstComponent = 0;
        env.secondComponent = 0;
        env.thirdComponent = 0;
    }

    private static void pushOrPop(Printer pcl, Command command) {
        if (command.within(0, 1) == 0) {
            pcl.palettes.push();
        } else {
            pcl.palettes.pop();
        }
    }

    private static void control(Printer pcl, Command command) {
        switch (command.magnitude()) {
            case 0 -> pcl.palettes.clearStore();
            case 1 -> pcl.palettes.clearStack();
            case 2 -> pcl.palettes.delete(pcl.env.paletteControlId);
            case 6 -> pcl.palettes.copyActiveTo(pcl.env.paletteControlId);
            default -> throw new CommandException("the value must be 0, 1, 2 or 6");
        }
    }
}
