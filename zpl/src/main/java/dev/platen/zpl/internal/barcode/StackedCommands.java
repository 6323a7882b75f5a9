package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.CodablockF;
import dev.platen.barcode.DataBar;
import dev.platen.barcode.ModuleMatrix;
import dev.platen.barcode.Pdf417;
import dev.platen.barcode.Symbology;
import dev.platen.page.Rotation;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.state.BarcodeDefaults;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.List;

/** The barcodes that stack rows of bars. None has a readable line. */
public final class StackedCommands {
    private static final int MAX_SECURITY = 8;

    /** Unless the job sets its shape, PDF417 is about twice as wide as high, with a row counted as three modules. */
    private static final double ROWS_PER_MODULE = 1.0 / 6;

    /** The guide puts MicroPDF417 of 4 by 4 last among its modes. In the standard's order it is the 24th size. */
    private static final int LAST_MICRO_MODE = 33;

    private static final int FOUR_BY_FOUR_VARIANT = 24;
    private static final int MAX_MAGNIFICATION = 10;
    private static final int USUAL_GS1_128_HEIGHT = 25;
    private static final int ITEM_DIGITS = 13;

    /** The types of {@code ^BR} from 1 on, each with the height in modules that its standard gives it. */
    private static final List<DataBar> DATABAR_TYPES = List.of(
            type(DataBar.Kind.OMNIDIRECTIONAL, 33),
            type(DataBar.Kind.OMNIDIRECTIONAL, 13),
            type(DataBar.Kind.STACKED, 13),
            type(DataBar.Kind.STACKED_OMNIDIRECTIONAL, 33),
            type(DataBar.Kind.LIMITED, 10),
            type(DataBar.Kind.EXPANDED, 34),
            type(DataBar.Kind.UPC_A, 74),
            type(DataBar.Kind.UPC_E, 74),
            type(DataBar.Kind.EAN_13, 74),
            type(DataBar.Kind.EAN_8, 60),
            type(DataBar.Kind.GS1_128, 0),
            type(DataBar.Kind.GS1_128_LARGE, 0));

    private StackedCommands() {}

    public static void register(CommandTable<ZplState, Command> table) {
        BarcodeRequest.register(table, "^B4", "Code 49", request -> Barcode.unsupported("Code 49"));
        BarcodeRequest.register(table, "^B7", "PDF417", StackedCommands::pdf417);
        BarcodeRequest.register(table, "^BB", "CODABLOCK", StackedCommands::codablock);
        BarcodeRequest.register(table, "^BF", "MicroPDF417", StackedCommands::microPdf417);
        BarcodeRequest.register(table, "^BR", "GS1 DataBar", StackedCommands::dataBar);
        BarcodeRequest.register(table, "^BT", "TLC39", request -> Barcode.unsupported("TLC39"));
        table.on("^FM", "Multiple Field Origin Locations", StackedCommands::firstOrigin);
    }

    /** The later origins are for data that overflows one symbol, which is reported as too long. */
    private static void firstOrigin(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        if (zpl.field().isComplete()) {
            zpl.endField();
        }
        zpl.field().setOrigin(zpl.defaults().origin(values.dots(0, 0), values.dots(1, 0), false, false));
    }

    private static Barcode pdf417(BarcodeRequest request) {
        Parameters values = request.values();
        Rotation rotation = request.rotation();
        BarcodeDefaults defaults = request.defaults();
        int rowHeight = values.dots(1, 0);
        Pdf417 code = new Pdf417(values.integer(2, 0, 0, MAX_SECURITY), values.flag(5, false));
        int columns = values.integer(3, 0, 0, Pdf417.MAX_COLUMNS);
        int askedRows = values.integer(4, 0, 0, Pdf417.MAX_ROWS);
        int rows = askedRows < Pdf417.MIN_ROWS ? 0 : askedRows;
        Barcode.Layout layout = (data, canvas) -> {
            String plain = Escapes.pdf417(data);
            ModuleMatrix matrix =
                    columns + rows == 0 ? code.encode(plain, ROWS_PER_MODULE) : code.encode(plain, columns, rows);
            int row = rowHeight > 0 ? rowHeight : Math.max(1, defaults.height() / matrix.height());
            return draw(matrix, defaults.module(), row, rotation, canvas);
        };
        return new Barcode(Symbology.PDF417, layout).quotedBy(Escapes::quotePdf417);
    }

    private static Barcode microPdf417(BarcodeRequest request) {
        Rotation rotation = request.rotation();
        int module = request.defaults().module();
        int rowHeight = request.height(1);
        int mode = request.values().integer(2, 0, 0, LAST_MICRO_MODE);
        int variant =
                mode == LAST_MICRO_MODE ? FOUR_BY_FOUR_VARIANT : mode + 1 < FOUR_BY_FOUR_VARIANT ? mode + 1 : mode + 2;
        Barcode.Layout layout = (data, canvas) ->
                draw(Pdf417.microVariant(Escapes.pdf417(data), variant), module, rowHeight, rotation, canvas);
        return new Barcode(Symbology.MICRO_PDF417, layout).quotedBy(Escapes::quotePdf417);
    }

    private static Barcode codablock(BarcodeRequest request) {
        char mode = request.values().letter(5, "AEF", 'F');
        if (mode != 'F') {
            return Barcode.unsupported("CODABLOCK " + mode);
        }
        Rotation rotation = request.values().rotation(0, Rotation.NONE);
        int module = request.defaults().module();
        return new Barcode(Symbology.CODABLOCK_F, (data, canvas) -> {
            ModuleMatrix matrix = CodablockF.encode(data);
            canvas.reporter()
                    .report(
                            ZplCode.BARCODE_SUBSTITUTED,
                            "the rows and columns of CODABLOCK F cannot be set; its size may differ from a printer's");
            return draw(matrix, module, module, rotation, canvas);
        });
    }

    /** A vertical bar in the data starts the composite part. */
    private static Barcode dataBar(BarcodeRequest request) {
        Parameters values = request.values();
        Rotation rotation = values.rotation(0, Rotation.CLOCKWISE);
        DataBar type = DATABAR_TYPES.get(values.integer(1, 1, 1, DATABAR_TYPES.size()) - 1);
        int module = request.magnification(2, MAX_MAGNIFICATION);
        int separator = values.integer(3, 1, 1, 2);
        int height =
                type.barModules() > 0 ? type.barModules() : Math.max(1, values.dots(4, USUAL_GS1_128_HEIGHT) / module);
        int segments = values.integer(5, DataBar.MAX_SEGMENTS, 2, DataBar.MAX_SEGMENTS) / 2 * 2;
        DataBar code = new DataBar(type.kind(), height, segments);
        boolean takesItemNumber = type.kind().compareTo(DataBar.Kind.EXPANDED) < 0;
        return new Barcode(Symbology.DATABAR, (data, canvas) -> {
            String[] parts = data.split("\\|", 2);
            String linear = takesItemNumber ? DataFilter.number(parts[0], ITEM_DIGITS, canvas.reporter()) : parts[0];
            return draw(
                    code.encode(linear, parts.length > 1 ? parts[1] : "", separator), module, module, rotation, canvas);
        });
    }

    private static DataBar type(DataBar.Kind kind, int barModules) {
        return new DataBar(kind, barModules, DataBar.MAX_SEGMENTS);
    }

    private static Drawing draw(ModuleMatrix matrix, int across, int down, Rotation rotation, Canvas canvas) {
        return Barcode.drawing(matrix.symbol(across * canvas.dot(), down * canvas.dot()), rotation, canvas);
    }
}
