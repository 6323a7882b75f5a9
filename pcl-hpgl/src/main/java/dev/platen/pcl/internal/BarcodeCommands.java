package dev.platen.pcl.internal;

import dev.platen.hp.internal.syntax.Command;

/**
 * The barcode commands that other makers have added to PCL. A BarDIMM typeface is not among them: see
 * {@link Barcodes#select}.
 */
final class BarcodeCommands {
    private static final int HIGHEST_TYPE = 255;
    private static final int TALLEST_TENTHS = 99;

    private BarcodeCommands() {}

    static void register(CommandTable table) {
        table.on(
                "i", "Bar Code or Expanded Characters (Brother)", (pcl, command) -> pcl.barcodes.printBrother(command));
        table.on(
                "*z#V",
                "Bar Code Type",
                (pcl, type) -> pcl.env.lineBarcode = pcl.env.lineBarcode.withType(type.within(0, HIGHEST_TYPE)));
        table.on(
                "*z#H",
                "Bar Code Height",
                (pcl, tenths) ->
                        pcl.env.lineBarcode = pcl.env.lineBarcode.withTenths(tenths.within(0, TALLEST_TENTHS)));
        table.on(
                "*z#Q",
                "Bar Code Header",
                (pcl, place) -> pcl.env.lineBarcode = pcl.env.lineBarcode.withHeader(place.within(0, 2)));
        table.on("*z#O", "Bar Code Ratio", BarcodeCommands::ratio);
        table.on("*z#C", "Bar Code Column", BarcodeCommands::column);
        table.on("*z#Z", "Bar Code Data", (pcl, command) -> pcl.barcodes.printOnLine(command));
        table.unsupported("&x#W", "Bar Code Descriptor (Lexmark)", PclCode.UNSUPPORTED_COMMAND);
        table.unsupported("&y#W", "Bar Code Data (Lexmark)", PclCode.UNSUPPORTED_DATA);
    }

    private static void ratio(Printer pcl, Command command) {
        command.within(2, 3);
        pcl.env.lineBarcode = pcl.env.lineBarcode.withRatio(Math.min(3, Math.abs(command.value())));
    }

    /** The print head cannot go back, so a column to the left of the cursor becomes the next one to its right. */
    private static void column(Printer pcl, Command command) {
        double hmi = pcl.fonts.hmi();
        double x = command.magnitude() * hmi;
        if (x < pcl.cursor.x() - Carriage.TOLERANCE && hmi > 0) {
            x = (Math.floor(pcl.cursor.x() / hmi) + 1) * hmi;
        }
        pcl.cursor.moveToX(x);
    }
}
