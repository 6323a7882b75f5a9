package dev.platen.pcl.internal;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.spi.CommandException;

/** How text is read and laid out: underlining (chapter 8), programming aids (chapter 24) and two-byte text. */
final class TextCommands {
    private TextCommands() {}

    static void register(CommandTable table) {
        table.on("&d#D", "Enable Underline", (pcl, command) -> underline(pcl, style(command)));
        table.on("&d#@", "Disable Underline", (pcl, none) -> underline(pcl, Underline.Style.NONE));
        table.on("&p#X", "Transparent Print Data", (pcl, command) -> pcl.text.printTransparent(command));
        table.on("&s#C", "End-of-Line Wrap", (pcl, off) -> pcl.env.wrap = off.within(0, 1) == 0);
        table.on("Y", "Enable Display Functions", (pcl, none) -> pcl.text.displayFunctions());
        table.accept("Z", "Disable Display Functions");
        table.on("&t#P", "Text Parsing Method", (pcl, method) -> pcl.env.parsing = TextParsing.of(method.magnitude()));
        table.on("&c#T", "Character Text Path Direction", TextCommands::textPath);
        table.accept("&k#W", "Text Print Mode");
        table.accept("&k#E", "Underline Enhancement Control");
        table.accept("&k#F", "Shift In/Shift Out Control");
        table.accept("&v#S", "Text Color (PaintJet)");
    }

    private static Underline.Style style(Command command) {
        return switch (command.magnitude()) {
            case 2 -> Underline.Style.FIXED_DOUBLE;
            case 3 -> Underline.Style.FLOATING;
            case 4 -> Underline.Style.FLOATING_DOUBLE;
            default -> Underline.Style.FIXED;
        };
    }

    private static void underline(Printer pcl, Underline.Style style) {
        if (style != pcl.env.underline) {
            pcl.underline.draw();
            pcl.env.underline = style;
        }
    }

    private static void textPath(Printer pcl, Command command) {
        if (command.integer() != 0 && command.integer() != -1) {
            throw new CommandException("the value must be 0 or -1");
        }
        pcl.env.verticalText = command.integer() == -1;
    }
}
