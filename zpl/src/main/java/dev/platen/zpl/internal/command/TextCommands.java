package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.CharacterSet;
import dev.platen.zpl.internal.font.FontCatalog;
import dev.platen.zpl.internal.font.FontRequest;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.DownloadData;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.ZplCode;
import dev.platen.zpl.internal.text.Direction;
import dev.platen.zpl.internal.text.FieldBlock;
import dev.platen.zpl.internal.text.TextBlock;
import java.util.HashMap;
import java.util.Map;

/** The commands that choose a font and a character set, and that lay out text. */
final class TextCommands {
    private static final int MAX_BLOCK_VALUE = 9999;
    private static final int MAX_BYTE = 255;

    private TextCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        table.on("^A", "Scalable/Bitmapped Font", TextCommands::font);
        table.on("^A@", "Use Font Name to Call Font", TextCommands::fontByFile);
        table.on("^CF", "Change Default Font", TextCommands::defaultFont);
        table.on("^CW", "Font Identifier", TextCommands::identifier);
        table.on("~DU", "Download Unbounded TrueType Font", TextCommands::download);
        table.on("~DT", "Download Bounded TrueType Font", TextCommands::download);
        table.on("^GS", "Graphic Symbol", TextCommands::symbol);
        table.on("^FB", "Field Block", TextCommands::fieldBlock);
        table.on("^TB", "Text Block", TextCommands::textBlock);
        table.on("^FP", "Field Parameter", TextCommands::direction);
        table.on("^CI", "Change International Font/Encoding", TextCommands::characterSet);
        table.on(
                "^SE",
                "Select Encoding Table",
                (zpl, command) -> zpl.defaults()
                        .setAsianTable(
                                ObjectName.parse(command.parameters(), "DAT").stem()));
        table.on(
                "^PA",
                "Advanced Text Properties",
                (zpl, command) ->
                        zpl.defaults().setBidirectional(zpl.parameters(command).decimal(1, 0) == 1));
    }

    /** The first parameter is the font's name with the orientation straight after it. */
    private static void font(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        String first = values.text(0);
        FontRequest request = sized(zpl, fontName(first, zpl), values);
        zpl.field().setFont(zpl.fonts().find(request, zpl.defaults().font().name(), zpl.reporter(command)));
        if (first.length() > 1) {
            Parameters.rotationOf(first.charAt(1)).ifPresent(zpl.field()::setRotation);
        }
    }

    /** A call without a file name uses the file of the call before. */
    private static void fontByFile(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        if (values.has(3)) {
            zpl.fonts().assign(FontCatalog.LAST_FILE, values.text(3));
        }
        FontRequest request = sized(zpl, FontCatalog.LAST_FILE, values);
        zpl.field().setFont(zpl.fonts().find(request, zpl.defaults().font().name(), zpl.reporter(command)));
        turn(zpl, values);
    }

    private static void defaultFont(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.defaults().setFont(sized(zpl, fontName(values.text(0), zpl), values));
    }

    private static void identifier(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        if (!values.has(0)) {
            throw new CommandException("it names no font letter");
        }
        zpl.fonts().assign(fontName(values.text(0), zpl), values.text(1));
    }

    private static void download(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        byte[] file =
                DownloadData.decodeFile(values.rest(2), zpl.job().settings().limits(), zpl.reporter(command));
        zpl.fonts().download(ObjectName.parse(values.text(0), "FNT"), file);
    }

    private static void symbol(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.field().setFont(zpl.fonts().resident(sized(zpl, FontCatalog.SYMBOLS, values)));
        turn(zpl, values);
    }

    private static void fieldBlock(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.field()
                .setBlock(new FieldBlock(
                        values.dots(0, 0),
                        values.integer(1, 1, 1, MAX_BLOCK_VALUE),
                        values.dots(2, 0, -MAX_BLOCK_VALUE, MAX_BLOCK_VALUE),
                        values.letter(3, "LCRJ", 'L'),
                        values.dots(4, 0, 0, MAX_BLOCK_VALUE)));
    }

    private static void textBlock(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.field()
                .setBlock(new TextBlock(
                        values.dots(1, 1), values.dots(2, 1), zpl.field().isRightJustified()));
        turn(zpl, values);
    }

    private static void direction(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        Direction direction = switch (values.letter(0, "HVR", 'H')) {
            case 'V' -> Direction.VERTICAL;
            case 'R' -> Direction.REVERSE;
            default -> Direction.HORIZONTAL;
        };
        zpl.field().setDirection(direction, values.dots(1, 0, 0, MAX_BLOCK_VALUE));
    }

    private static void characterSet(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        Map<Character, Character> remapped = new HashMap<>();
        for (int i = 1; i < 2 * (MAX_BYTE + 1) && values.has(i + 1); i += 2) {
            remapped.put((char) values.integer(i + 1, 0, 0, MAX_BYTE), (char) values.integer(i, 0, 0, MAX_BYTE));
        }
        CharacterSet selected = CharacterSet.numbered(
                        values.integer(0, 0, 0, MAX_BYTE), zpl.defaults().asianTable(), remapped)
                .orElseThrow(() -> new CommandException(ZplCode.UNSUPPORTED, "Platen has no such character set"));
        // A job that was saved as UTF-16 has been converted as a whole.
        boolean isConverted = selected.charset().name().startsWith("UTF-16")
                && zpl.job().textEncoding().isPresent();
        zpl.defaults().setCharacterSet(isConverted ? CharacterSet.UTF_8 : selected);
    }

    private static char fontName(String parameter, ZplState zpl) {
        char name = parameter.isEmpty() ? ' ' : Character.toUpperCase(parameter.charAt(0));
        boolean isName = (name >= 'A' && name <= 'Z') || (name >= '0' && name <= '9');
        return isName ? name : zpl.defaults().font().name();
    }

    /** A font with the height and width that follow the first parameter, or with neither, those of {@code ^CF}. */
    private static FontRequest sized(ZplState zpl, char name, Parameters values) {
        int height = values.dots(1, 0);
        int width = values.dots(2, 0);
        FontRequest usual = zpl.defaults().font();
        return values.has(1) || values.has(2)
                ? new FontRequest(name, height, width)
                : new FontRequest(name, usual.height(), usual.width());
    }

    private static void turn(ZplState zpl, Parameters values) {
        if (values.has(0)) {
            zpl.field().setRotation(values.rotation(0, zpl.defaults().rotation()));
        }
    }
}
