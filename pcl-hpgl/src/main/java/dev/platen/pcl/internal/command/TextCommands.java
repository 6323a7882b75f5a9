package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Environment.UnderlineStyle;
import dev.platen.pcl.internal.state.TextParsing;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;

/** How text is read and laid out: underlining (chapter 8), programming aids (chapter 24) and two-byte text. */
final class TextCommands {
    private TextCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("&d#D", "Enable Underline", (pcl, command) -> underline(pcl, style(command)));
        table.on("&d#@", "Disable Underline", (pcl, none) -> underline(pcl, UnderlineStyle.NONE));
        table.on("&p#X", "Transparent Print Data", (pcl, command) -> pcl.text.printTransparent(command));
        table.on("&s#C", "End-of-Line Wrap", (pcl, off) -> pcl.env().wrap = !off.isOne());
        table.on("Y", "Enable Display Functions", (pcl, none) -> pcl.text.displayingFunctions = true);
        table.accept("Z", "Disable Display Functions");
        table.on(
                "&t#P", "Text Parsing Method", (pcl, method) -> pcl.env().parsing = TextParsing.of(method.magnitude()));
        table.on("&c#T", "Character Text Path Direction", TextCommands::textPath);
        table.accept("&k#W", "Text Print Mode");
        table.accept("&k#E", "Underline Enhancement Control");
        table.accept("&k#F", "Shift In/Shift Out Control");
        table.accept("&v#S", "Text Color (PaintJet)");
    }

    private static UnderlineStyle style(Command command) {
        return switch (command.magnitude()) {
            case 2 -> UnderlineStyle.FIXED_DOUBLE;
            case 3 -> UnderlineStyle.FLOATING;
            case 4 -> UnderlineStyle.FLOATING_DOUBLE;
            default -> UnderlineStyle.FIXED;
        };
    }

    private static void underline(PclState pcl, UnderlineStyle style) {
        if (style != pcl.env().underline) {
            pcl.underline.draw();
            pcl.env().underline = style;
        }
    }

    private static void textPath(PclState pcl, Command command) {
        if (command.integer() != 0 && command.integer() != -1) {
            throw new CommandException("the value must be 0 or -1");
        }
        pcl.env().verticalText = command.integer() == -1;
    }
}
