package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.raster.InkLayer;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.CommandTable.Handler;
import java.util.List;

/** Raster graphics (chapter 15), with the scaling and planes of PCL 5c. */
final class RasterCommands {
    private static final int[] RESOLUTIONS = {75, 100, 150, 200, 300, 600};
    private static final int MAX_RESOLUTION = 1200;

    private RasterCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        outsideRaster(table, "*t#R", "Raster Graphics Resolution", RasterCommands::resolution);
        outsideRaster(table, "*r#F", "Raster Graphics Presentation", RasterCommands::presentation);
        outsideRaster(table, "*r#S", "Source Raster Width", (pcl, width) -> pcl.env().sourceWidth = width.magnitude());
        outsideRaster(
                table, "*r#T", "Source Raster Height", (pcl, height) -> pcl.env().sourceHeight = height.magnitude());
        outsideRaster(
                table, "*t#H", "Destination Raster Width", (pcl, x) -> pcl.env().destinationWidth = x.decipoints());
        outsideRaster(
                table, "*t#V", "Destination Raster Height", (pcl, y) -> pcl.env().destinationHeight = y.decipoints());
        table.on("*r#A", "Start Raster Graphics", RasterCommands::start);
        table.on("*b#M", "Set Compression Method", RasterCommands::compression);
        table.on("*b#S", "Seed Row Source", RasterCommands::seedRowSource);
        table.on("*b#Y", "Raster Y Offset", RasterCommands::skipRows);
        table.on("*b#V", "Transfer Raster Data by Plane", RasterCommands::transferPlane);
        table.on("*b#W", "Transfer Raster Data by Row", RasterCommands::transferRow);
        table.on("*r#B", "End Raster Graphics", (pcl, none) -> pcl.raster.end());
        table.on("*r#C", "End Raster Graphics and Reset", RasterCommands::endAndReset);
        table.accept("*t#K", "Scale Algorithm");
        table.accept("*r#Q", "Raster Graphics Quality");
        table.accept("*b#B", "Gray Balance");
        table.accept("*o#D", "Raster Graphics Depletion");
        table.accept("*o#Q", "Raster Graphics Shingling");
        table.accept("*p#N", "Graphics Print Mode");
        table.accept("*o#M", "Print Quality");
        table.on("*b#X", "Raster X Offset", RasterCommands::offsetRow);
        outsideRaster(table, "*g#W", "Configure Raster Data", RasterCommands::configure);
        outsideRaster(table, "*r#U", "Simple Color", (pcl, mode) -> setPalette(pcl, Palette.simple(mode.integer())));
        outsideRaster(
                table,
                "*v#W",
                "Configure Image Data",
                (pcl, data) -> setPalette(pcl, Palette.configured(pcl.data(data, Limit.IMAGE_MEMORY))));
    }

    /** Registers a command that the printer ignores between the start and the end of raster graphics. */
    private static void outsideRaster(
            CommandTable<PclState, Command> table, String key, String name, Handler<PclState, Command> handler) {
        table.on(key, name, (pcl, command) -> {
            if (!pcl.raster.isStarted()) {
                handler.run(pcl, command);
            }
        });
    }

    /** Another value gives the next higher resolution. Only a printer set to 1200 dpi has that one. */
    private static void resolution(PclState pcl, Command command) {
        for (int resolution : RESOLUTIONS) {
            pcl.env().rasterResolution = resolution;
            if (resolution >= command.magnitude()) {
                return;
            }
        }
        if (pcl.context.defaults.resolution() == MAX_RESOLUTION) {
            pcl.env().rasterResolution = MAX_RESOLUTION;
        }
    }

    /** Of Simple Color, Configure Image Data and Configure Raster Data, the last one says what raster data means. */
    private static void setPalette(PclState pcl, Palette palette) {
        pcl.env().palette = palette;
        pcl.env().inkLayers = List.of();
    }

    private static void configure(PclState pcl, Command command) {
        try {
            pcl.env().inkLayers = InkLayer.parse(pcl.data(command, Limit.IMAGE_MEMORY));
        } catch (CommandException e) {
            throw new CommandException(
                    PclCode.UNSUPPORTED_DATA, e.getMessage() + ", so the raster data that follows is misread");
        }
    }

    private static void compression(PclState pcl, Command command) {
        pcl.env().compression = Compression.of(command.magnitude());
        if (pcl.env().compression == Compression.UNSUPPORTED) {
            pcl.context.report(
                    PclCode.UNSUPPORTED_DATA,
                    "compression method " + command.magnitude() + " is not supported; its raster rows are left out");
        }
    }

    /** Drivers for the PaintJet send an offset of 0, which asks for nothing. */
    private static void offsetRow(PclState pcl, Command command) {
        if (command.magnitude() != 0) {
            throw new CommandException(PclCode.UNSUPPORTED_COMMAND, "only an offset of 0 is supported");
        }
    }

    private static void presentation(PclState pcl, Command command) {
        if (command.magnitude() != 0 && command.magnitude() != 3) {
            throw new CommandException("the value must be 0 or 3");
        }
        pcl.env().rasterAlongPaperWidth = command.magnitude() == 3;
    }

    /** 1 and 3 start at the cursor, and 2 and 3 scale. Any other value counts as 0. */
    private static void start(PclState pcl, Command command) {
        int mode = command.magnitude();
        pcl.raster.start(mode == 1 || mode == 3, mode == 2 || mode == 3);
    }

    private static void seedRowSource(PclState pcl, Command command) {
        pcl.env().seedRowSource = command.magnitude();
        if (pcl.raster.isStarted()) {
            pcl.raster.strips().setSeedSource(command.magnitude());
        }
    }

    /** A LaserJet ignores an offset outside raster graphics. On a DeskJet, which configures its inks, it starts them. */
    private static void skipRows(PclState pcl, Command command) {
        if (pcl.raster.isStarted() || !pcl.env().inkLayers.isEmpty()) {
            pcl.raster.strips().skip(command.magnitude());
            if (command.magnitude() > 0
                    && pcl.env().inkLayers.isEmpty()
                    && pcl.env().palette.isSimpleRgb()) {
                pcl.context.report(
                        PclCode.INKJET_COLOR,
                        "skipped rows of RGB raster data print black, as on a LaserJet; a driver for a DeskJet or"
                                + " PaintJet means them to be white");
            }
        }
    }

    private static void transferPlane(PclState pcl, Command command) {
        int length = command.bufferData(pcl.context.limits, Limit.IMAGE_MEMORY);
        pcl.raster.strips().transferPlane(pcl.env().compression, command.buffer(), length);
    }

    private static void transferRow(PclState pcl, Command command) {
        int length = command.bufferData(pcl.context.limits, Limit.IMAGE_MEMORY);
        pcl.raster.strips().transferLast(pcl.env().compression, command.buffer(), length);
    }

    private static void endAndReset(PclState pcl, Command command) {
        pcl.raster.end();
        pcl.env().compression = Compression.UNENCODED;
        pcl.env().graphicsMargin = null;
    }
}
