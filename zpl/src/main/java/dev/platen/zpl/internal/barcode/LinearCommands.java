package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code39;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbology;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.state.BarcodeDefaults;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.Locale;

/** {@code ^BY}, and the barcodes that are one row of bars. */
public final class LinearCommands {
    private static final int MAX_MODULE = 10;
    private static final double MIN_RATIO = 2;
    private static final double MAX_RATIO = 3;
    private static final String CODE_39 = DataFilter.DIGITS + DataFilter.CAPITALS + "-. $/+%";
    private static final String CODABAR_ENDS = "ABCD";

    /** Turns field data into bars. */
    @FunctionalInterface
    private interface Encoder {
        BarPattern encode(String data, Reporter reporter) throws BarcodeDataException;
    }

    private LinearCommands() {}

    public static void register(CommandTable<ZplState, Command> table) {
        table.on("^BY", "Bar Code Field Default", LinearCommands::setDefaults);
        // Faulty data is always reported, so nothing is left for this to switch on.
        table.accept("^CV", "Code Validation");
        BarcodeRequest.register(table, "^B1", "Code 11", LinearCommands::code11);
        BarcodeRequest.register(table, "^B2", "Interleaved 2 of 5", LinearCommands::interleaved);
        BarcodeRequest.register(table, "^B3", "Code 39", LinearCommands::code39);
        BarcodeRequest.register(table, "^B5", "Planet Code", request -> postal(request, 1));
        BarcodeRequest.register(table, "^B8", "EAN-8", request -> retail(request, Symbology.EAN_8, 7));
        BarcodeRequest.register(table, "^B9", "UPC-E", request -> retail(request, Symbology.UPC_E, 10));
        BarcodeRequest.register(table, "^BA", "Code 93", LinearCommands::code93);
        BarcodeRequest.register(table, "^BC", "Code 128", LinearCommands::code128);
        BarcodeRequest.register(table, "^BE", "EAN-13", request -> retail(request, Symbology.EAN_13, 12));
        BarcodeRequest.register(table, "^BI", "Industrial 2 of 5", LinearCommands::industrial);
        BarcodeRequest.register(table, "^BJ", "Standard 2 of 5", LinearCommands::standard);
        BarcodeRequest.register(table, "^BK", "ANSI Codabar", LinearCommands::codabar);
        BarcodeRequest.register(table, "^BL", "LOGMARS", LinearCommands::logmars);
        BarcodeRequest.register(table, "^BM", "MSI", LinearCommands::msi);
        BarcodeRequest.register(table, "^BP", "Plessey", LinearCommands::plessey);
        BarcodeRequest.register(table, "^BS", "UPC/EAN Extensions", LinearCommands::addOn);
        BarcodeRequest.register(table, "^BU", "UPC-A", request -> retail(request, Symbology.UPC_A, 11));
        BarcodeRequest.register(
                table,
                "^BZ",
                "POSTAL",
                request -> postal(request, request.values().integer(4, 0, 0, 3)));
    }

    private static void setDefaults(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        BarcodeDefaults old = zpl.defaults().barcode();
        zpl.defaults()
                .setBarcode(new BarcodeDefaults(
                        values.dots(0, old.module(), 1, MAX_MODULE),
                        Math.max(MIN_RATIO, Math.min(MAX_RATIO, values.decimal(1, old.ratio()))),
                        values.dots(2, old.height(), 1, Parameters.MAX_DOTS)));
    }

    private static Barcode code128(BarcodeRequest request) {
        Code128Mode mode = Code128Mode.of(request.values().letter(5, "NUAD", 'N'));
        boolean check = request.values().flag(4, false);
        return linear(
                        Symbology.CODE_128,
                        BarStyle.of(request, 1),
                        (data, reporter) -> mode.encode(data, check, reporter))
                .quotedBy(mode::quote);
    }

    private static Barcode code39(BarcodeRequest request) {
        boolean check = request.values().flag(1, false);
        return linear(Symbology.CODE_39, twoWidths(request, 2), (data, reporter) -> {
            BarPattern pattern = Code39.standard(capitals(data, CODE_39, reporter), check);
            return pattern.withText("*" + pattern.text() + "*");
        });
    }

    private static Barcode logmars(BarcodeRequest request) {
        BarStyle style = BarStyle.of(request, 1, true, request.values().flag(2, false));
        return linear(
                Symbology.CODE_39,
                style.withRatio(request.defaults().ratio()),
                (data, reporter) -> Code39.standard(capitals(data, CODE_39, reporter), true));
    }

    private static Barcode code93(BarcodeRequest request) {
        return linear(
                        Symbology.CODE_93,
                        BarStyle.of(request, 1),
                        (data, reporter) -> LinearCodes.code93(Escapes.code93(data)))
                .quotedBy(Escapes::quoteCode93);
    }

    private static Barcode code11(BarcodeRequest request) {
        int checkCharacters = request.values().flag(1, false) ? 1 : 2;
        return linear(
                Symbology.CODE_11,
                twoWidths(request, 2),
                (data, reporter) ->
                        LinearCodes.code11(DataFilter.keep(data, DataFilter.DIGITS + "-", reporter), checkCharacters));
    }

    private static Barcode interleaved(BarcodeRequest request) {
        boolean check = request.values().flag(4, false);
        return linear(
                Symbology.INTERLEAVED_2_OF_5,
                twoWidths(request, 1),
                (data, reporter) -> LinearCodes.interleaved2Of5(DataFilter.digits(data, reporter), check));
    }

    private static Barcode industrial(BarcodeRequest request) {
        return linear(
                Symbology.INDUSTRIAL_2_OF_5,
                twoWidths(request, 1),
                (data, reporter) -> LinearCodes.industrial2Of5(DataFilter.digits(data, reporter), false));
    }

    private static Barcode standard(BarcodeRequest request) {
        return linear(
                Symbology.STANDARD_2_OF_5,
                twoWidths(request, 1),
                (data, reporter) -> LinearCodes.standard2Of5(DataFilter.digits(data, reporter)));
    }

    private static Barcode codabar(BarcodeRequest request) {
        char start = request.values().letter(5, CODABAR_ENDS, 'A');
        char stop = request.values().letter(6, CODABAR_ENDS, 'A');
        return linear(Symbology.CODABAR, twoWidths(request, 2), (data, reporter) -> {
            boolean isFramed = CODABAR_ENDS.indexOf(Character.toUpperCase(data.charAt(0))) >= 0;
            return LinearCodes.codabar(isFramed ? data : start + data + stop, false);
        });
    }

    private static Barcode msi(BarcodeRequest request) {
        LinearCodes.MsiCheck check = switch (request.values().letter(1, "ABCD", 'B')) {
            case 'A' -> LinearCodes.MsiCheck.NONE;
            case 'C' -> LinearCodes.MsiCheck.MOD_10_MOD_10;
            case 'D' -> LinearCodes.MsiCheck.MOD_11_MOD_10;
            default -> LinearCodes.MsiCheck.MOD_10;
        };
        boolean showsCheck = request.values().flag(5, false);
        return linear(Symbology.MSI, twoWidths(request, 2), (data, reporter) -> {
            String digits = DataFilter.digits(data, reporter);
            BarPattern pattern = LinearCodes.msi(digits, check);
            return showsCheck ? pattern : pattern.withText(digits);
        });
    }

    private static Barcode plessey(BarcodeRequest request) {
        return linear(
                Symbology.PLESSEY,
                twoWidths(request, 2),
                (data, reporter) -> LinearCodes.plessey(capitals(data, DataFilter.DIGITS + "ABCDEF", reporter)));
    }

    private static Barcode retail(BarcodeRequest request, Symbology symbology, int length) {
        boolean showsCheck = request.values().flag(4, true);
        return linear(symbology, BarStyle.retail(request), (data, reporter) -> {
            String number = symbology == Symbology.UPC_E
                    ? upcE(data, length, reporter)
                    : DataFilter.number(data, length, reporter);
            BarPattern pattern = RetailCodes.encode(symbology, number, "");
            return showsCheck ? pattern : pattern.withHiddenCheckDigit();
        });
    }

    /** The guide asks for the ten digits of manufacturer and product. Jobs also send the six that they shrink to. */
    private static String upcE(String data, int length, Reporter reporter) {
        return switch (data.length()) {
            case 6, 7 -> data;
            case 11, 12 -> DataFilter.number(data, length + 1, reporter);
            default -> "0" + DataFilter.number(data, length, reporter);
        };
    }

    private static Barcode addOn(BarcodeRequest request) {
        Parameters values = request.values();
        return linear(
                Symbology.ADD_ON,
                BarStyle.of(request, 1, values.flag(2, true), values.flag(3, true)),
                (data, reporter) -> RetailCodes.addOn(DataFilter.number(data, data.length() <= 2 ? 2 : 5, reporter)));
    }

    /** The types are those of {@code ^BZ}. */
    private static Barcode postal(BarcodeRequest request, int type) {
        Parameters values = request.values();
        BarStyle style = BarStyle.of(request, 1, values.flag(2, false), values.flag(3, false));
        return switch (type) {
            case 0 ->
                new Barcode(
                        Symbology.POSTNET,
                        (data, canvas) -> style.draw(PostalCodes.postnet(data.replace("-", "")), canvas));
            case 1 -> new Barcode(Symbology.PLANET, (data, canvas) -> style.draw(PostalCodes.planet(data), canvas));
            case 3 ->
                new Barcode(
                        Symbology.INTELLIGENT_MAIL,
                        (data, canvas) -> style.draw(PostalCodes.intelligentMail(data), canvas));
            default -> Barcode.unsupported("the reserved postal type " + type);
        };
    }

    private static String capitals(String data, String alphabet, Reporter reporter) {
        return DataFilter.keep(data.toUpperCase(Locale.ROOT), alphabet, reporter);
    }

    private static BarStyle twoWidths(BarcodeRequest request, int heightIndex) {
        return BarStyle.of(request, heightIndex).withRatio(request.defaults().ratio());
    }

    private static Barcode linear(Symbology symbology, BarStyle style, Encoder encoder) {
        return new Barcode(symbology, (data, canvas) -> style.draw(encoder.encode(data, canvas.reporter()), canvas));
    }
}
