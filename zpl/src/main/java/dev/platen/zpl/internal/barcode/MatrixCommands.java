package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.Aztec;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.DataMatrix;
import dev.platen.barcode.MaxiCode;
import dev.platen.barcode.ModuleMatrix;
import dev.platen.barcode.QrCode;
import dev.platen.barcode.Symbol;
import dev.platen.barcode.SymbolShape;
import dev.platen.barcode.Symbology;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.ZplCode;

/** The two-dimensional and stacked barcodes. None has a readable line. */
public final class MatrixCommands {
    private static final int MAX_MAGNIFICATION = 10;
    private static final int MAX_QR_MAGNIFICATION = 100;

    /** {@code ^FT} leaves this much of a QR Code's quiet zone between the symbol and its baseline. */
    private static final int QR_MODULES_ABOVE_BASELINE = 3;

    private static final int ECC_200 = 200;
    private static final int MAX_DATA_MATRIX_SIDE = 144;

    // The fourth parameter of ^B0 is a percentage below the first of these, and otherwise one of them plus the layers.
    private static final int AZTEC_COMPACT = 100;
    private static final int AZTEC_FULL = 200;
    private static final int AZTEC_RUNE = 300;

    // The size of MaxiCode in Labelary's pictures at 8 dots/mm.
    private static final int MAXICODE_WIDTH = 200;
    private static final int MAXICODE_HEIGHT = 193;
    private static final int MAX_MAXICODE_SERIES = 8;

    private MatrixCommands() {}

    public static void register(CommandTable<ZplState, Command> table) {
        BarcodeRequest.register(table, "^B0", "Aztec", MatrixCommands::aztec);
        BarcodeRequest.register(table, "^BO", "Aztec", MatrixCommands::aztec);
        BarcodeRequest.register(table, "^BD", "UPS MaxiCode", MatrixCommands::maxiCode);
        BarcodeRequest.register(table, "^BQ", "QR Code", MatrixCommands::qrCode);
        BarcodeRequest.register(table, "^BX", "Data Matrix", MatrixCommands::dataMatrix);
    }

    /** A QR Code never turns, and {@code ^FO} places it lower by the height of {@code ^BY}. */
    private static Barcode qrCode(BarcodeRequest request) {
        Parameters values = request.values();
        boolean isModel1 = values.integer(1, 2, 0, 2) == 1;
        int module = request.magnification(2, MAX_QR_MAGNIFICATION);
        QrCode.Level level = QrData.level(values.has(3) ? values.text(3).charAt(0) : 'Q', QrCode.Level.M);
        int drop = request.defaults().height();
        Barcode.Layout layout = (data, canvas) -> {
            QrData qr = QrData.read(data, level, canvas.reporter());
            ModuleMatrix matrix = qr.code().encodeStrongest(qr.message());
            if (isModel1) {
                canvas.reporter().report(ZplCode.BARCODE_SUBSTITUTED, "QR Code model 1 is obsolete; model 2 is drawn");
            }
            Symbol symbol = matrix.symbol(module * canvas.dot(), module * canvas.dot());
            Transform placement = Transform.translation(0, drop * canvas.dot());
            int side = module * qr.room(matrix);
            return new Drawing(
                    Rotation.NONE,
                    side,
                    drop + side,
                    drop + side + QR_MODULES_ABOVE_BASELINE * module,
                    () -> canvas.add(
                            new Mark.Barcode(symbol, placement, canvas.device().paint())));
        };
        return new Barcode(Symbology.QR_CODE, layout).quotedBy(value -> level + "A," + value);
    }

    private static Barcode dataMatrix(BarcodeRequest request) {
        Parameters values = request.values();
        Rotation rotation = request.rotation();
        int module = values.dots(1, 0);
        int symbolHeight = request.defaults().height();
        boolean isObsolete = values.integer(2, 0, 0, ECC_200) < ECC_200;
        int columns = side(values, 3);
        int rows = side(values, 4);
        String stated = values.text(6);
        boolean isRectangle = values.integer(7, 1, 1, 2) == 2;
        Barcode.Layout layout = (data, canvas) -> {
            // Firmware differs in its default. An underscore is common in data, so it must show that it is the escape.
            char escape = !stated.isEmpty() ? stated.charAt(0) : data.startsWith("_1") ? '_' : '~';
            ModuleMatrix matrix =
                    DataMatrix.atLeast(Escapes.dataMatrix(data, escape, canvas.reporter()), columns, rows, isRectangle);
            if (isObsolete) {
                canvas.reporter()
                        .report(
                                ZplCode.BARCODE_SUBSTITUTED,
                                "Data Matrix of a quality below 200 is obsolete; quality 200 is drawn");
            }
            long dots = module > 0 ? module : Math.max(1, Math.round((double) symbolHeight / matrix.height()));
            return Barcode.drawing(matrix.symbol(dots * canvas.dot(), dots * canvas.dot()), rotation, canvas);
        };
        String escape = stated.isEmpty() ? "~" : stated.substring(0, 1);
        return new Barcode(Symbology.DATA_MATRIX, layout)
                .quotedBy(value -> value.replace(escape, escape + escape).replaceFirst("^_1", escape + "d0951"));
    }

    /** A count of columns or rows. One that no symbol has leaves the size to the data. */
    private static int side(Parameters values, int index) {
        int modules = values.integer(index, 0, 0, Integer.MAX_VALUE);
        return modules > MAX_DATA_MATRIX_SIDE ? 0 : modules;
    }

    private static Barcode aztec(BarcodeRequest request) {
        Parameters values = request.values();
        Rotation rotation = request.rotation();
        int module = request.magnification(1, MAX_MAGNIFICATION);
        int size = values.integer(3, 0, 0, AZTEC_RUNE);
        boolean hasOptions = values.flag(2, false) || values.flag(4, false) || values.integer(5, 1, 1, 2) > 1;
        return new Barcode(Symbology.AZTEC, (data, canvas) -> {
            if (hasOptions) {
                canvas.reporter()
                        .report(
                                ZplCode.BARCODE_SUBSTITUTED,
                                "Aztec's extended channels, menu symbols and series are not supported;"
                                        + " one plain symbol holds the data");
            }
            Symbol symbol = aztec(data, size).symbol(module * canvas.dot(), module * canvas.dot());
            return Barcode.drawing(symbol, rotation, canvas);
        });
    }

    private static ModuleMatrix aztec(String data, int size) throws BarcodeDataException {
        if (size == AZTEC_RUNE) {
            return Aztec.rune(data);
        } else if (size > AZTEC_FULL && size <= AZTEC_FULL + Aztec.MAX_LAYERS) {
            return Aztec.layered(data, false, size - AZTEC_FULL);
        } else if (size > AZTEC_COMPACT && size <= AZTEC_COMPACT + Aztec.MAX_COMPACT_LAYERS) {
            return Aztec.layered(data, true, size - AZTEC_COMPACT);
        } else if (size > 0 && size < AZTEC_COMPACT) {
            return Aztec.withCorrection(data, size);
        }
        return Aztec.smallest(data, Aztec.USUAL_CORRECTION);
    }

    private static Barcode maxiCode(BarcodeRequest request) {
        Parameters values = request.values();
        int mode = values.integer(0, 2, 2, 6);
        int total = values.integer(2, 1, 1, MAX_MAXICODE_SERIES);
        MaxiCode code = new MaxiCode(values.integer(1, 1, 1, total), total);
        int width = request.scaled(MAXICODE_WIDTH);
        int height = request.scaled(MAXICODE_HEIGHT);
        return new Barcode(Symbology.MAXICODE, (data, canvas) -> {
            Symbol symbol = mode > 3 ? code.text(mode, data) : addressed(code, mode, data);
            return Barcode.drawing(resized(symbol, width * canvas.dot(), height * canvas.dot()), Rotation.NONE, canvas);
        });
    }

    /** The data opens with the class of service, the country and the postcode. Some jobs send a short postcode. */
    private static Symbol addressed(MaxiCode code, int mode, String data) throws BarcodeDataException {
        int postcode = 6;
        int header = data.indexOf("[)>");
        int end = Math.min(postcode + (mode == 2 ? 9 : 6), header < 0 ? data.length() : header);
        if (end <= postcode) {
            throw new CommandException(
                    "the MaxiCode data must start with a class of service, a country and a postcode");
        }
        return code.addressed(
                mode,
                data.substring(postcode, end),
                data.substring(3, postcode),
                data.substring(0, 3),
                data.substring(end));
    }

    private static Symbol resized(Symbol symbol, double width, double height) {
        Outline outline = ((SymbolShape.Drawn) symbol.shape()).outline();
        Box ink = outline.bounds();
        Transform toSize = Transform.translation(-ink.left(), -ink.top())
                .then(Transform.scaling(width / ink.width(), height / ink.height()));
        SymbolShape shape = new SymbolShape.Drawn(outline.transformed(toSize), width, height);
        return new Symbol(symbol.symbology(), symbol.data(), shape, symbol.quietZone());
    }
}
