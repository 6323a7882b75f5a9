package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandTable;

/**
 * The barcode commands that other makers have added to PCL. A BarDIMM typeface is not among them: see
 * {@code BarcodePrinter.select}, which reads its whole escape sequence at once.
 */
final class BarcodeCommands {
    private static final int MAX_TYPE = 255;
    private static final int MAX_TENTHS = 99;

    private BarcodeCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("i", "Bar Code or Expanded Characters (Brother)", (pcl, body) -> pcl.barcodes.printBrother(body));
        table.on("*z#V", "Bar Code Type", (pcl, type) -> pcl.env().barcodeType = type.within(0, MAX_TYPE));
        table.on("*z#H", "Bar Code Height", (pcl, tenths) -> pcl.env().barcodeHeight = tenths.within(0, MAX_TENTHS));
        table.on("*z#Q", "Bar Code Header", (pcl, place) -> pcl.env().barcodeHeader = place.within(0, 2));
        table.on("*z#O", "Bar Code Ratio", BarcodeCommands::ratio);
        table.on("*z#C", "Bar Code Column", BarcodeCommands::column);
        table.on("*z#Z", "Bar Code Data", (pcl, command) -> pcl.barcodes.printOnLine(command));
        table.unsupported("&x#W", "Bar Code Descriptor (Lexmark)");
        table.unsupported("&y#W", "Bar Code Data (Lexmark)", PclCode.UNSUPPORTED_DATA);
    }

    private static void ratio(PclState pcl, Command command) {
        command.within(2, 3);
        pcl.env().barcodeRatio = Math.min(3, Math.abs(command.value()));
    }

    /** The print head cannot go back, so a column to the left of the cursor becomes the next one to its right. */
    private static void column(PclState pcl, Command command) {
        double hmi = pcl.fonts.hmi();
        double x = command.magnitude() * hmi;
        if (x < pcl.cursor.x() - Environment.TOLERANCE && hmi > 0) {
            x = (Math.floor(pcl.cursor.x() / hmi) + 1) * hmi;
        }
        pcl.cursor.moveToX(x);
    }
}
