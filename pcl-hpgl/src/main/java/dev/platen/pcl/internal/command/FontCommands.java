package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.hp.internal.font.SelectedFont;
import dev.platen.hp.internal.font.SoftFonts;
import dev.platen.hp.internal.font.UserSymbolSets;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.FontChoice;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.CommandTable.Handler;
import java.util.Optional;

/** Font selection (chapter 8), font management (9), user-defined symbol sets (10) and soft fonts (11). */
final class FontCommands {
    private static final int MAX_ID = 65_535;

    /** An ID is 16 bits, of which the letter takes five. */
    private static final int MAX_SYMBOL_SET_NUMBER = MAX_ID >> 5;

    private static final int DUAL_FIXED = 2;
    private static final int DEFAULT_FONT = 3;
    private static final int DELETE_FONT = 2;

    private FontCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        registerSelection(table, '(', "Primary");
        registerSelection(table, ')', "Secondary");
        table.on("&k#S", "Set Pitch Mode", FontCommands::pitchMode);
        table.on("*c#D", "Font ID", (pcl, id) -> pcl.env().fontId = id.within(0, MAX_ID));
        table.on("*c#F", "Font Control", (pcl, operation) -> fontControl(pcl, operation.magnitude()));
        table.on(")s#W", "Font Header", (pcl, data) -> softFonts(pcl).defineHeader(fontData(pcl, data)));
        table.on(
                "*c#E",
                "Character Code",
                (pcl, code) -> pcl.fonts.all().softFonts().setCharacterCode(code.magnitude()));
        table.on(
                "(s#W",
                "Character Descriptor and Data",
                (pcl, data) -> softFonts(pcl).defineCharacter(fontData(pcl, data)));
        table.on(
                "*c#R",
                "Symbol Set ID Code",
                (pcl, id) -> pcl.fonts.all().symbolSets().setId(id.magnitude()));
        table.on("(f#W", "Define Symbol Set", (pcl, data) -> symbolSets(pcl).define(fontData(pcl, data)));
        table.on("*c#S", "Symbol Set Control", (pcl, kind) -> symbolSets(pcl).control(kind.magnitude()));
    }

    private static void registerSelection(CommandTable<PclState, Command> table, char side, String which) {
        boolean secondary = side == ')';
        Handler<PclState, Command> characteristic = (pcl, command) ->
                pcl.fonts.choose(secondary, FontChoice.of(withCharacteristic(pcl.fonts.request(secondary), command)));
        table.on(side + "#ID", which + " Symbol Set", (pcl, command) -> symbolSet(pcl, secondary, command));
        table.on(side + "s#P", which + " Spacing", characteristic);
        table.on(side + "s#H", which + " Pitch", characteristic);
        table.on(side + "s#V", which + " Height", characteristic);
        table.on(side + "s#S", which + " Style", characteristic);
        table.on(side + "s#B", which + " Stroke Weight", characteristic);
        table.on(side + "s#T", which + " Typeface Family", characteristic);
        table.accept(side + "s#Q", which + " Print Quality");
        table.accept(side + "s#U", which + " Character Placement");
        table.on(
                side + "#X",
                which + " Font Selection by ID",
                (pcl, id) -> pcl.fonts.chooseById(secondary, id.within(0, MAX_ID)));
        table.on(side + "#@", which + " Default Font", (pcl, command) -> {
            command.within(DEFAULT_FONT, DEFAULT_FONT);
            pcl.fonts.choose(secondary, FontChoice.of(pcl.context.defaults.font()));
        });
    }

    private static FontRequest withCharacteristic(FontRequest request, Command command) {
        double size = Math.abs(command.value());
        return switch (command.letter()) {
            case 'P' -> withSpacing(request, command.within(0, DUAL_FIXED));
            // Drivers send a pitch of 0 with a proportional font, to mean that it does not matter.
            case 'H' -> size > 0 ? request.withPitch(size) : request;
            case 'V' -> size > 0 ? request.withHeight(size) : request;
            case 'S' -> request.withStyle(command.magnitude());
            case 'B' -> request.withWeight(command.integer());
            default -> request.withTypeface(command.magnitude());
        };
    }

    /** Only two-byte fonts have dual-fixed spacing, in which an ideograph takes two columns. */
    private static FontRequest withSpacing(FontRequest request, int spacing) {
        if (spacing != DUAL_FIXED) {
            return request.withProportional(spacing == 1);
        }
        Optional<SymbolSet> set = SymbolSet.byId(request.symbolSet());
        boolean oneByte = set.isPresent() && set.get().type() != SymbolSet.Type.SIXTEEN_BIT;
        return oneByte ? request : request.withProportional(false);
    }

    private static void symbolSet(PclState pcl, boolean secondary, Command command) {
        int id = SymbolSet.id(command.within(0, MAX_SYMBOL_SET_NUMBER), command.letter());
        pcl.env().symbolSetChosen = true;
        pcl.fonts.choose(secondary, FontChoice.of(pcl.fonts.request(secondary).withSymbolSet(id)));
    }

    private static void pitchMode(PclState pcl, Command command) {
        double pitch = switch (command.magnitude()) {
            case 0 -> 10;
            case 2 -> 16.67;
            case 4 -> 12;
            default -> throw new CommandException("the value must be 0, 2 or 4");
        };
        pcl.fonts.choose(false, FontChoice.of(pcl.fonts.request(false).withPitch(pitch)));
        pcl.fonts.choose(true, FontChoice.of(pcl.fonts.request(true).withPitch(pitch)));
    }

    private static void fontControl(PclState pcl, int operation) {
        SelectedFont current = pcl.fonts.current();
        softFonts(pcl).control(operation, current);
    }

    /** The operations of Alphanumeric ID that concern fonts. */
    static void alphanumericId(PclState pcl, int operation, String name) {
        SoftFonts names = pcl.fonts.all().softFonts();
        switch (operation) {
            case 0 -> pcl.env().fontId = names.idOf(name);
            case 1 -> softFonts(pcl).associate(names.idOf(name));
            case 2, 3 -> pcl.fonts.chooseById(operation == 3, names.idOf(name));
            default -> fontControl(pcl, DELETE_FONT);
        }
    }

    /** The soft fonts, for a command that downloads or deletes. */
    private static SoftFonts softFonts(PclState pcl) {
        return pcl.fonts.forChange().softFonts();
    }

    private static UserSymbolSets symbolSets(PclState pcl) {
        return pcl.fonts.forChange().symbolSets();
    }

    private static byte[] fontData(PclState pcl, Command command) {
        return pcl.data(command, Limit.FONT_MEMORY);
    }
}
