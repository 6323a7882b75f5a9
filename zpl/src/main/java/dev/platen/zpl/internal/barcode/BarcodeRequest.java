package dev.platen.zpl.internal.barcode;

import dev.platen.page.Rotation;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.font.FontCatalog;
import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.state.BarcodeDefaults;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import java.util.Optional;
import java.util.function.Function;

/**
 * A barcode command's parameters, with the printer's settings as they stand when it comes.
 *
 * @param defaults from {@code ^BY}
 * @param usualRotation from {@code ^FW}
 * @param chosenFont from an {@code ^A} earlier in the field
 */
record BarcodeRequest(
        Parameters values,
        BarcodeDefaults defaults,
        Rotation usualRotation,
        int resolution,
        FontCatalog fonts,
        Optional<SizedFont> chosenFont) {
    /** A module of 0.01 in, which is the guide's 1, 2, 3 and 6 dots at 150, 200, 300 and 600 dpi. */
    private static final int USUAL_MODULES_PER_INCH = 100;

    /** Adds a command that makes its field a barcode. */
    static void register(
            CommandTable<ZplState, Command> table, String key, String name, Function<BarcodeRequest, Barcode> barcode) {
        table.on(key, name, (zpl, command) -> {
            BarcodeRequest request = new BarcodeRequest(
                    zpl.parameters(command),
                    zpl.defaults().barcode(),
                    zpl.defaults().rotation(),
                    zpl.resolution(),
                    zpl.fonts(),
                    zpl.field().font());
            zpl.field().setContent(barcode.apply(request), command);
        });
    }

    /** Nearly every barcode command starts with its orientation. */
    Rotation rotation() {
        return values.rotation(0, usualRotation);
    }

    /** A height in dots, or that of {@code ^BY} if the parameter is missing or 0. */
    int height(int index) {
        int height = values.dots(index, 0);
        return height > 0 ? height : defaults.height();
    }

    /** The module of a symbol that takes none from {@code ^BY}, in dots. */
    int magnification(int index, int max) {
        int dots = values.integer(index, 0, 0, max);
        return dots > 0 ? dots : Math.max(1, resolution / USUAL_MODULES_PER_INCH);
    }

    /** A length that was measured in dots at 8 dots/mm, in dots of this printer. */
    int scaled(int dotsAt203) {
        return (int) Math.round(dotsAt203 * resolution / 203.0);
    }
}
