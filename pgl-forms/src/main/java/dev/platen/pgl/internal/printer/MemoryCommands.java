package dev.platen.pgl.internal.printer;

import dev.platen.Limit;
import dev.platen.pgl.internal.create.DefinitionReader;
import dev.platen.pgl.internal.create.LogoReader;
import dev.platen.pgl.internal.create.Names;
import dev.platen.pgl.internal.form.Logo;
import dev.platen.pgl.internal.state.Memory;
import dev.platen.pgl.internal.state.Store;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.UserSet;
import dev.platen.spi.CommandTable;

/** The commands that put things into the printer's memory and take them out, apart from CREATE. */
final class MemoryCommands {
    private static final int BAD_USER_SET = 152;
    private static final int NOT_REPLACEABLE = 153;
    private static final int BAD_REPLACEMENT = 154;
    private static final String SETUP_END = "SETUPEND";

    private MemoryCommands() {}

    static void register(CommandTable<Printer, Line> table) {
        table.on("LOGO", "Create Logo", MemoryCommands::logo);
        table.on("USET", "User Set", MemoryCommands::userSet);
        table.on("SETUP", "Setup", MemoryCommands::setup);
        table.on("RESET", "Reset", MemoryCommands::reset);
        table.on("DELETE FORM", "Delete Form", (printer, line) -> delete(printer, line, "form", printer.memory.forms));
        table.on("DELETE LOGO", "Delete Logo", (printer, line) -> delete(printer, line, "logo", printer.memory.logos));
    }

    private static void logo(Printer printer, Line line) {
        Parameters parameters = line.arguments(LogoReader.MALFORMED);
        parameters.next();
        Logo logo = new LogoReader(printer.createContext, printer.source, line).read(parameters);
        printer.memory.store(Names.read("logo", line.arguments(LogoReader.MALFORMED)), logo);
    }

    /** {@code USETn}, then lines of two hexadecimal codes: the byte that arrives, and the character that prints. */
    private static void userSet(Printer printer, Line line) {
        DefinitionReader definition = new DefinitionReader(printer.createContext, line, Limit.FONT_MEMORY);
        char[] replacements = CharacterSet.REPLACEABLE.toCharArray();
        for (Line pair; (pair = definition.next()) != null; ) {
            try {
                Parameters codes = new Parameters(pair.content(), BAD_REPLACEMENT);
                int position = CharacterSet.REPLACEABLE.indexOf(codes.hexByte("the character", codes.next(), 0));
                if (position < 0) {
                    throw new PglException(
                            PglCode.SYNTAX, NOT_REPLACEABLE, "only " + CharacterSet.REPLACEABLE + " can be replaced");
                }
                replacements[position] = (char) codes.hexByte("the replacement", codes.next(), ' ');
            } catch (PglException e) {
                e.reportTo(printer.reporter, pair.location(), "the line is left out");
            }
        }
        int number = line.arguments(BAD_USER_SET)
                .integer(
                        "the n of USETn",
                        Parameters.afterLeadingWord(new Parameters(line.content()).keyword()),
                        1,
                        CharacterSet.USER_SETS);
        printer.memory.store(number, new UserSet(new String(replacements), definition.text()));
    }

    private static void setup(Printer printer, Line line) {
        Source source = printer.source;
        char sfcc = (char) source.sfcc;
        byte[] commands = source.readRawUntil(sfcc, SETUP_END, Limit.MACRO_MEMORY);
        if (printer.lines.restOfLine().text().isEmpty()) {
            printer.reporter.report(
                    PglCode.UNTERMINATED, line.location(), "SETUP has no SETUPEND; the rest of the job is stored");
        }
        String definition = sfcc + "SETUP\r\n" + Encoding.oneByteEach(commands) + sfcc + SETUP_END + "\r\n";
        printer.memory.store(Memory.SETUP_FILE, commands, Memory.announced(definition));
    }

    private static void reset(Printer printer, Line line) {
        printer.memory.clear();
        printer.runningText.reset();
        byte[] setup = printer.memory.file(Memory.SETUP_FILE);
        if (setup != null) {
            printer.source.run(setup);
        }
    }

    /** Drivers delete what they are about to send, so a name that is not there is no fault of the page. */
    private static void delete(Printer printer, Line line, String kind, Store<?> store) {
        String name = Names.read(kind, line.arguments());
        if (name.equalsIgnoreCase("*ALL")) {
            store.clear();
        } else if (!store.remove(name)) {
            printer.reporter.report(
                    PglCode.IGNORED,
                    line.location(),
                    kind + " " + Quote.of(name) + " is not in memory; nothing is deleted");
        }
    }
}
