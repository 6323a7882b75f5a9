package dev.platen.hpgl.internal.plot;

import dev.platen.Limit;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.page.Units;
import dev.platen.spi.CommandTable;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The escapes of HP RTL. They have the syntax of PCL's, but a setting ends the raster in progress, where PCL ignores
 * it.
 */
final class RtlCommands {
    private static final double DECIPOINT = Units.POINT / 10;
    private static final int MAX_RESOLUTION = 7200;
    static final CommandTable<PlotFile, Command> TABLE =
            new CommandTable<>(HpglCode.UNKNOWN_COMMAND, HpglCode.UNKNOWN_COMMAND, HpglCode.INVALID_PARAMETER);

    static {
        registerContext();
        registerRaster();
        registerColor();
        TABLE.accept("&a#N", "Negative Motion");
        TABLE.accept("&b#W", "AppleTalk Configuration");
        TABLE.accept("&l#H", "Media Source");
        TABLE.accept("&l#M", "Media Type");
        TABLE.accept("&l#X", "Number of Copies");
        TABLE.accept("*l#R", "Pixel Placement");
        TABLE.accept("*o#M", "Print Quality");
        TABLE.accept("*p#R", "Pattern Reference Point");
        TABLE.accept("*r#F", "Raster Presentation");
        TABLE.accept("*t#J", "Render Algorithm");
        TABLE.accept("*v#O", "Pattern Transparency Mode");
        TABLE.accept("*v#T", "Current Pattern");
    }

    private RtlCommands() {}

    private static void registerContext() {
        TABLE.on("E", "Reset", (file, command) -> file.reset());
        TABLE.on("%#A", "Enter RTL Mode", (file, command) -> file.enterRtl(command.integer() == 1));
        TABLE.on(
                "%#B",
                "Enter HP-GL/2 Mode",
                (file, command) -> file.enterHpgl(command.integer() > 0 && command.integer() % 2 == 1));
        set("&u#D", "Unit of Measure", (rtl, command) -> rtl.unit = Units.dot(command.within(1, MAX_RESOLUTION)));
        set(
                "&a#H",
                "Move CAP Horizontal (decipoints)",
                (rtl, command) -> rtl.cursor.setX(moved(rtl.cursor.x(), command, DECIPOINT)));
        set(
                "&a#V",
                "Move CAP Vertical (decipoints)",
                (rtl, command) -> rtl.cursor.setY(moved(rtl.cursor.y(), command, DECIPOINT)));
        set("*p#X", "Move CAP Horizontal", (rtl, command) -> rtl.cursor.setX(moved(rtl.cursor.x(), command, rtl.unit)));
        set("*p#Y", "Move CAP Vertical", (rtl, command) -> rtl.cursor.setY(moved(rtl.cursor.y(), command, rtl.unit)));
        set("*l#O", "Logical Operation", (rtl, command) -> rtl.operation = command.within(0, 255));
        set("*v#N", "Source Transparency Mode", (rtl, command) -> rtl.opaqueSource = command.within(0, 1) == 1);
        set("*c#G", "Pattern ID", (rtl, command) -> rtl.patternId = command.magnitude());
        set(
                "*c#W",
                "Download Pattern",
                (rtl, command) -> rtl.downloadPattern(command.data(rtl.limits, Limit.FONT_MEMORY)));
    }

    private static void registerRaster() {
        set("*t#R", "Graphics Resolution", (rtl, command) -> rtl.pixel = Units.dot(command.within(1, MAX_RESOLUTION)));
        set("*r#S", "Source Raster Width", (rtl, command) -> rtl.sourceWidth = command.magnitude());
        set("*r#T", "Source Raster Height", (rtl, command) -> rtl.sourceHeight = command.magnitude());
        set("*t#H", "Destination Raster Width", (rtl, command) -> rtl.destinationWidth = command.value() * DECIPOINT);
        set("*t#V", "Destination Raster Height", (rtl, command) -> rtl.destinationHeight = command.value() * DECIPOINT);
        set("*b#L", "Raster Line Path", (rtl, command) -> rtl.rowsRunUp = command.within(0, 1) == 1);
        set("*r#A", "Start Raster Graphics", (rtl, command) -> rtl.startRaster(command.within(0, 3)));
        set("*r#B", "End Raster Graphics (old form)", (rtl, command) -> {});
        set("*r#C", "End Raster Graphics", (rtl, command) -> rtl.compression = Compression.UNENCODED);
        TABLE.on("*b#M", "Compression Method", RtlCommands::compression);
        TABLE.on("*b#Y", "Y Offset", (file, command) -> file.rtl.raster().skipRows(command.magnitude()));
        TABLE.on("*b#V", "Transfer Raster Data by Plane", (file, command) -> {
            int length = command.bufferData(file.rtl.limits, Limit.IMAGE_MEMORY);
            file.rtl.raster().transferPlane(file.rtl.compression, command.buffer(), length);
        });
        TABLE.on("*b#W", "Transfer Raster Data by Row or Block", (file, command) -> {
            int length = command.bufferData(file.rtl.limits, Limit.IMAGE_MEMORY);
            file.rtl.raster().transferRow(file.rtl.compression, command.buffer(), length);
        });
    }

    private static void registerColor() {
        set("*r#U", "Simple Color", (rtl, command) -> rtl.palette = Palette.simple(command.integer()));
        set(
                "*v#W",
                "Configure Image Data",
                (rtl, command) -> rtl.palette = Palette.configured(command.data(rtl.limits, Limit.IMAGE_MEMORY)));
        set("*v#A", "Red Parameter", (rtl, command) -> rtl.components[0] = command.value());
        set("*v#B", "Green Parameter", (rtl, command) -> rtl.components[1] = command.value());
        set("*v#C", "Blue Parameter", (rtl, command) -> rtl.components[2] = command.value());
        set("*v#I", "Assign Color Index", (rtl, command) -> {
            double[] components = rtl.components;
            rtl.palette = rtl.palette.withEntry(command.integer(), components[0], components[1], components[2]);
            Arrays.fill(components, 0);
        });
        set("*v#S", "Foreground Color", (rtl, command) -> rtl.foreground = rtl.palette.color(command.integer()));
        set("*t#I", "Gamma Correction", (rtl, command) -> rtl.palette = rtl.palette.withGamma(command.value()));
        set("*p#P", "Push or Pop Palette", (rtl, command) -> {
            if (command.within(0, 1) == 0) {
                rtl.pushPalette();
            } else {
                rtl.popPalette();
            }
        });
    }

    private static void compression(PlotFile file, Command method) {
        file.rtl.compression = Compression.of(method.integer());
        if (file.rtl.compression == Compression.UNSUPPORTED) {
            String message =
                    "compression method " + method.integer() + " is not supported; its raster rows are left out";
            file.job.report(HpglCode.UNSUPPORTED_DATA, method.offset(), message);
        }
    }

    private static double moved(double from, Command command, double unit) {
        return (command.isSigned() ? from : 0) + command.value() * unit;
    }

    /** Registers a command that ends the raster in progress. */
    private static void set(String notation, String name, BiConsumer<RtlState, Command> setter) {
        TABLE.on(notation, name, (file, command) -> {
            file.rtl.endRaster();
            setter.accept(file.rtl, command);
        });
    }
}
