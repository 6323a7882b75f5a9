package dev.platen.pgl.internal.printer;

import dev.platen.Limit;
import dev.platen.font.SymbolSet;
import dev.platen.pgl.internal.create.Definition;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.nio.charset.Charset;

/** {@code CONFIG}, then lines of {@code NAME;value} that stand for the printer's panel, then END. */
final class ConfigCommand {
    // Platen's own items, by which a stored form carries the settings that it was read with.
    private static final String ENCODING = "PLATEN ENCODING";
    private static final String CHARACTER_SET = "PLATEN CHARACTER SET";
    private static final String RESOLUTION = "PLATEN RESOLUTION";

    private ConfigCommand() {}

    static void register(CommandTable table) {
        table.on(Command.CONFIG, ConfigCommand::obey);
    }

    /** A CONFIG command, without its SFCC, after which a form is read with these settings. */
    static String restoring(Encoding encoding, int resolution) {
        return "CONFIG\r\n"
                + (encoding.saved() == null
                        ? ""
                        : ENCODING + ";" + encoding.saved().name() + "\r\n")
                + CHARACTER_SET + ";"
                + (encoding.panel() == null
                        ? ""
                        : SymbolSet.label(encoding.panel().id())) + "\r\n"
                + RESOLUTION + ";" + resolution + "\r\nEND\r\n";
    }

    private static void obey(Printer printer, Line command) throws PglException {
        Parameters inline = command.arguments(PglException.UNNUMBERED);
        if (inline.hasNext()) {
            set(printer, inline);
            return;
        }
        Definition items = new Definition(printer, command, Limit.MACRO_MEMORY);
        for (Line line; (line = items.next()) != null; ) {
            try {
                set(printer, new Parameters(line.text(), PglException.UNNUMBERED));
            } catch (PglException e) {
                e.reportTo(printer, line.location(), "it is skipped");
            }
        }
    }

    private static void set(Printer printer, Parameters line) throws PglException {
        Panel panel = printer.panel();
        String item = line.keyword();
        switch (item) {
            case "RESET" -> {
                panel.resetConfiguration();
                TextCommands.reset(printer);
            }
            case "SFCC" -> printer.announceSfcc(ModeCommands.sfcc(line.rest()));
            case ENCODING -> panel.setSavedEncoding(charset(line));
            case CHARACTER_SET ->
                panel.setCharacterSet(
                        line.hasNext() ? SymbolSet.named(line.next()).orElse(null) : null);
            case RESOLUTION -> panel.setResolution(line.integer(item, 0, Parameters.LARGEST));
            case "CHECK DYNAMIC BCD", "SNOOP", "CR EDIT", "UPC DESCENDERS" -> {}
            default -> panel.set(option(item), line.isOn(item, line.keyword()));
        }
    }

    private static Option option(String item) throws PglException {
        for (Option option : Option.values()) {
            if (option.item().equals(item)) {
                return option;
            }
        }
        throw new PglException(PglCode.IGNORED, Line.quote(item) + " is not a setting that Platen has");
    }

    private static Charset charset(Parameters line) throws PglException {
        String name = line.next();
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw line.malformed(Line.quote(name) + " is not an encoding");
        }
    }
}
