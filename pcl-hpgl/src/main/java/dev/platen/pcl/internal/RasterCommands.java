package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.raster.InkLayer;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.spi.CommandException;

/** Raster graphics (chapter 15), with the scaling and planes of PCL 5c. */
final class RasterCommands {
    private static final int[] RESOLUTIONS = {75, 100, 150, 200, 300, 600};
    private static final int FINEST = 1200;

    private RasterCommands() {}

    static void register(CommandTable table) {
        lockedOut(table, "*t#R", "Raster Graphics Resolution", RasterCommands::resolution);
        lockedOut(table, "*r#F", "Raster Graphics Presentation", RasterCommands::presentation);
        lockedOut(table, "*r#S", "Source Raster Width", (pcl, width) -> pcl.env.sourceWidth = width.magnitude());
        lockedOut(table, "*r#T", "Source Raster Height", (pcl, height) -> pcl.env.sourceHeight = height.magnitude());
        lockedOut(table, "*t#H", "Destination Raster Width", (pcl, x) -> pcl.env.destinationWidth = decipoints(x));
        lockedOut(table, "*t#V", "Destination Raster Height", (pcl, y) -> pcl.env.destinationHeight = decipoints(y));
        table.onRaster("*r#A", "Start Raster Graphics", RasterCommands::start);
        table.onRaster("*b#M", "Set Compression Method", RasterCommands::compression);
        table.onRaster("*b#S", "Seed Row Source", RasterCommands::seedRowSource);
        table.onRaster("*b#Y", "Raster Y Offset", RasterCommands::skipRows);
        table.onRaster("*b#V", "Transfer Raster Data by Plane", RasterCommands::transferPlane);
        table.onRaster("*b#W", "Transfer Raster Data by Row", RasterCommands::transferRow);
        table.onRaster("*r#B", "End Raster Graphics", (pcl, none) -> pcl.raster.end());
        table.onRaster("*r#C", "End Raster Graphics and Reset", RasterCommands::endAndReset);
        table.accept("*t#K", "Scale Algorithm");
        table.accept("*r#Q", "Raster Graphics Quality");
        table.accept("*b#B", "Gray Balance");
        table.accept("*o#D", "Raster Graphics Depletion");
        table.accept("*o#Q", "Raster Graphics Shingling");
        table.accept("*p#N", "Graphics Print Mode");
        table.accept("*o#M", "Print Quality");
        table.onRaster("*b#X", "Raster X Offset", RasterCommands::offsetRow);
        lockedOut(table, "*g#W", "Configure Raster Data", RasterCommands::configure);
    }

    /** Registers a command that the printer ignores between the start and the end of raster graphics. */
    static void lockedOut(CommandTable table, String notation, String name, CommandTable.Handler handler) {
        table.onRaster(notation, name, (pcl, command) -> {
            if (!pcl.raster.isStarted()) {
                handler.run(pcl, command);
            }
        });
    }

    private static double decipoints(Command command) {
        return Math.abs(command.value()) * Environment.DECIPOINT;
    }

    /** Another value gives the next higher resolution. Only a printer set to 1200 dpi has that one. */
    private static void resolution(Printer pcl, Command command) {
        for (int resolution : RESOLUTIONS) {
            pcl.env.rasterResolution = resolution;
            if (resolution >= command.magnitude()) {
                return;
            }
        }
        if (pcl.defaults.resolution() == FINEST) {
            pcl.env.rasterResolution = FINEST;
        }
    }

    private static void configure(Printer pcl, Command command) {
        try {
            pcl.env.inkLayers = InkLayer.parse(command.data(pcl.limits, Limit.IMAGE_MEMORY));
        } catch (CommandException e) {
            pcl.report(
                    PclCode.UNSUPPORTED_DATA,
                    command.offset(),
                    command.text() + " (Configure Raster Data): " + e.getMessage()
                            + "; the raster data that follows cannot be read as it was meant");
        }
    }

    private static void compression(Printer pcl, Command command) {
        pcl.env.compression = Compression.of(command.magnitude());
        if (pcl.env.compression == Compression.UNSUPPORTED) {
            pcl.report(
                    PclCode.UNSUPPORTED_DATA,
                    command.offset(),
                    "compression method " + command.magnitude() + " is not supported; its raster rows are left out");
        }
    }

    /** Drivers for the PaintJet send an offset of 0, which asks for nothing. */
    private static void offsetRow(Printer pcl, Command command) {
        if (command.magnitude() != 0) {
            pcl.report(
                    PclCode.UNSUPPORTED_COMMAND,
                    command.offset(),
                    command.text() + " (Raster X Offset) is not supported; the row starts at the graphics margin");
        }
    }

    private static void presentation(Printer pcl, Command command) {
        if (command.magnitude() != 0 && command.magnitude() != 3) {
            throw new CommandException("the value must be 0 or 3");
        }
        pcl.env.rasterAlongPaperWidth = command.magnitude() == 3;
    }

    /** 1 and 3 start at the cursor, and 2 and 3 scale. Any other value counts as 0. */
    private static void start(Printer pcl, Command command) {
        int mode = command.magnitude();
        pcl.raster.start(mode == 1 || mode == 3, mode == 2 || mode == 3);
    }

    private static void seedRowSource(Printer pcl, Command command) {
        pcl.env.seedRowSource = command.magnitude();
        if (pcl.raster.isStarted()) {
            pcl.raster.strips().setSeedSource(command.magnitude());
        }
    }

    /** A LaserJet ignores an offset outside raster graphics. On a DeskJet, which configures its inks, it starts them. */
    private static void skipRows(Printer pcl, Command command) {
        if (pcl.raster.isStarted() || !pcl.env.inkLayers.isEmpty()) {
            pcl.raster.strips().skip(command.magnitude());
        }
    }

    private static void transferPlane(Printer pcl, Command command) {
        int length = command.bufferData(pcl.limits, Limit.IMAGE_MEMORY);
        pcl.raster.strips().transferPlane(pcl.env.compression, command.buffer(), length);
    }

    private static void transferRow(Printer pcl, Command command) {
        int length = command.bufferData(pcl.limits, Limit.IMAGE_MEMORY);
        pcl.raster.strips().transferLast(pcl.env.compression, command.buffer(), length);
    }

    private static void endAndReset(Printer pcl, Command command) {
        pcl.raster.end();
        pcl.env.compression = Compression.UNENCODED;
        pcl.env.graphicsMargin = null;
    }
}
