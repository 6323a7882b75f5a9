package dev.platen.zpl.internal.graphic;

import dev.platen.Limits;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.field.Origin;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.DownloadData;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** The commands that draw, store, recall and delete pictures. */
public final class GraphicCommands {
    private static final String USUAL_EXTENSION = "GRF";
    private static final List<String> EXTENSIONS = List.of(USUAL_EXTENSION, "PNG", "BMP", "PCX");
    private static final int MAX_MAGNIFICATION = 10;
    private static final String PNG_SIGNATURE = "\u0089PNG";
    private static final String SECRET_COMPRESSION = "Zebra has not published the compressed binary format C";

    private GraphicCommands() {}

    public static void register(CommandTable<ZplState, Command> table) {
        table.on("^GF", "Graphic Field", GraphicCommands::graphicField);
        table.on("~DG", "Download Graphics", GraphicCommands::downloadGraphic);
        table.on("~DY", "Download Objects", GraphicCommands::downloadObject);
        table.accept("~DN", "Abort Download Graphic");
        table.on("^XG", "Recall Graphic", GraphicCommands::recall);
        table.on("^IM", "Image Move", GraphicCommands::recall);
        table.on("^IL", "Image Load", GraphicCommands::load);
        table.on("^IS", "Image Save", GraphicCommands::save);
        table.on("^ID", "Object Delete", (zpl, command) -> zpl.objects().delete(nameIn(zpl, command)));
        table.on("^EG", "Erase Download Graphics", GraphicCommands::eraseAll);
        table.on("~EG", "Erase Download Graphics", GraphicCommands::eraseAll);
    }

    /** The data is decoded only as the field is drawn, when the limit on a page's memory counts it. */
    private static void graphicField(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        char format = values.letter(0, "ABC", 'A');
        int total = count(values, values.has(2) ? 2 : 1);
        int bytesPerRow = count(values, 3);
        String data = values.rest(4);
        boolean isBinary = format != 'A' && !DownloadData.isBase64(data);
        Limits limits = zpl.job().settings().limits();
        FieldContent content = (unused, canvas) -> {
            if (isBinary && format == 'C') {
                throw new CommandException(SECRET_COMPRESSION);
            }
            return Graphic.decode(data, isBinary, total, bytesPerRow, limits, canvas.reporter())
                    .drawing(canvas, 1, 1);
        };
        zpl.field().setContent(content, command);
    }

    private static void downloadGraphic(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        Limits limits = zpl.job().settings().limits();
        Graphic graphic = Graphic.decode(
                values.rest(3), false, count(values, 1), count(values, 2), limits, zpl.reporter(command));
        zpl.objects().put(nameIn(zpl, command), graphic);
    }

    private static void downloadObject(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        char format = values.letter(1, "ABCP", 'A');
        String data = values.rest(5);
        boolean isBinary =
                ((format == 'B' || format == 'C') && !DownloadData.isBase64(data)) || data.startsWith(PNG_SIGNATURE);
        if (isBinary && format == 'C') {
            throw new CommandException(SECRET_COMPRESSION);
        }
        String extension = extensionOf(values.text(2), format);
        ObjectName name = ObjectName.parse(values.text(0), extension);
        Limits limits = zpl.job().settings().limits();
        Reporter reporter = zpl.reporter(command);
        if (extension.equals(USUAL_EXTENSION)) {
            zpl.objects()
                    .put(name, Graphic.decode(data, isBinary, count(values, 3), count(values, 4), limits, reporter));
        } else if (!extension.isEmpty()) {
            byte[] file = isBinary
                    ? data.getBytes(StandardCharsets.ISO_8859_1)
                    : DownloadData.decodeFile(data, limits, reporter);
            if (EXTENSIONS.contains(extension)) {
                zpl.objects().put(name, Graphic.ofFile(file, limits));
            } else {
                zpl.fonts().download(name, file);
            }
        }
    }

    /** The extension for a type of {@code ~DY}, or none for certificates, menus and web pages, which never print. */
    private static String extensionOf(String type, char format) {
        return switch (type.toUpperCase(Locale.ROOT)) {
            case "T", "E", "TTF", "TTE" -> "TTF";
            case "P", "PNG" -> "PNG";
            case "B", "BMP" -> "BMP";
            case "X", "PCX" -> "PCX";
            case "NRD", "PAC", "C", "F", "H" -> "";
            default -> format == 'P' ? "PNG" : USUAL_EXTENSION;
        };
    }

    private static void recall(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        int across = values.integer(1, 1, 1, MAX_MAGNIFICATION);
        int down = values.integer(2, 1, 1, MAX_MAGNIFICATION);
        Graphic graphic = find(zpl, command);
        zpl.field().setContent((unused, canvas) -> graphic.drawing(canvas, across, down), command);
    }

    private static void load(ZplState zpl, Command command) {
        Graphic graphic = find(zpl, command);
        FieldContent content = (unused, canvas) -> graphic.drawing(canvas, 1, 1);
        Origin corner = new Origin(0, 0, false, false);
        zpl.format().addBeneath(new LabelField(corner, content, null, LabelField.UNNUMBERED, false, false, command));
    }

    private static void save(ZplState zpl, Command command) {
        ObjectName name = nameIn(zpl, command);
        boolean prints = zpl.parameters(command).flag(1, true);
        zpl.format().onEnd(marks -> {
            try {
                zpl.objects()
                        .put(
                                name,
                                Graphic.ofLabel(
                                        marks, zpl.page(), zpl.job().settings().limits()));
            } catch (CommandException e) {
                zpl.reporter(command).report(ZplCode.SYNTAX, e.getMessage() + "; " + name + " is not stored");
            }
            if (!prints) {
                zpl.format().setQuantity(0, 1);
            }
        });
    }

    private static void eraseAll(ZplState zpl, Command command) {
        EXTENSIONS.forEach(extension -> zpl.objects().delete(new ObjectName("R", "*", extension)));
    }

    /** Jobs often recall a picture with another extension than they stored it with. */
    private static Graphic find(ZplState zpl, Command command) {
        ObjectName name = nameIn(zpl, command);
        return zpl.objects()
                .find(name, Graphic.class)
                .or(() -> EXTENSIONS.stream()
                        .flatMap(extension -> zpl.objects().find(name.withExtension(extension), Graphic.class).stream())
                        .findFirst())
                .orElseGet(() -> zpl.objects().require(name, Graphic.class));
    }

    private static ObjectName nameIn(ZplState zpl, Command command) {
        return ObjectName.parse(zpl.parameters(command).text(0), USUAL_EXTENSION);
    }

    private static int count(Parameters values, int index) {
        return values.integer(index, 0, 0, Integer.MAX_VALUE);
    }
}
