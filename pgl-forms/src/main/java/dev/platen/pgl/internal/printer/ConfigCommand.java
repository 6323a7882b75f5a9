package dev.platen.pgl.internal.printer;

import dev.platen.Limit;
import dev.platen.font.SymbolSet;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.create.Definition;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.nio.charset.Charset;
import java.util.Locale;

/** {@code CONFIG}, then lines of {@code NAME;value} that stand for the printer's panel, then END. */
final class ConfigCommand {
    // Platen's own items, by which a stored form carries the settings that it was read with.
    private static final String ENCODING = "PLATEN ENCODING";
    private static final String CHARACTER_SET = "PLATEN CHARACTER SET";
    private static final String BARCODES = "PLATEN RESET BARCODES";
    private static final String RESOLUTION = "PLATEN RESOLUTION";

    private static final String LEFT_MARGIN = "LEFT MARGIN";

    /** The width of the widest printer, 13.6 in, in IGP dots. */
    private static final int MAX_MARGIN = 816;

    private ConfigCommand() {}

    static void register(CommandTable table) {
        table.on(Command.CONFIG, ConfigCommand::obey);
    }

    /** A CONFIG command, without its SFCC, after which a form is read as it was at this resolution. */
    static String restoring(FormDefinition form, int resolution) {
        Encoding encoding = form.encoding();
        return "CONFIG\r\n" + BARCODES + "\r\n" + form.barcodePanel().items()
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
        String inline = command.arguments(PglException.UNNUMBERED).rest();
        if (!inline.isEmpty()) {
            set(printer, inline);
            return;
        }
        Definition items = new Definition(printer, command, Limit.MACRO_MEMORY);
        for (Line line; (line = items.next()) != null; ) {
            try {
                set(printer, line.text());
            } catch (PglException e) {
                e.reportTo(printer, line.location(), "it is skipped");
            }
        }
    }

    private static void set(Printer printer, String text) throws PglException {
        // The names of some items hold a slash, which starts no comment there.
        String[] parts = text.split(";", 2);
        String item = parts[0].trim().toUpperCase(Locale.ROOT);
        if (!item.equals("SFCC")) {
            printer.modes().configured(text);
        }
        Parameters line = new Parameters(parts.length > 1 ? parts[1] : "", PglException.UNNUMBERED);
        Panel panel = printer.panel();
        BarcodePanel barcodes = panel.barcodes().with(item, line);
        if (barcodes != null) {
            panel.setBarcodes(barcodes);
            return;
        }
        switch (item) {
            case "RESET" -> {
                panel.resetConfiguration();
                TextCommands.reset(printer);
            }
            case "SFCC" -> printer.announceSfcc(ModeCommands.sfcc(line.rest()));
            case LEFT_MARGIN -> panel.setStock(panel.stock().withLeftMargin(leftMargin(line)));
            case ENCODING -> panel.setSavedEncoding(charset(line));
            case CHARACTER_SET ->
                panel.setCharacterSet(
                        line.hasNext() ? SymbolSet.named(line.next()).orElse(null) : null);
            case RESOLUTION -> panel.setResolution(line.integer(item, 0, Parameters.LARGEST));
            case "CHECK DYNAMIC BCD", "SNOOP", "CR EDIT" -> {}
            case BARCODES -> panel.setBarcodes(BarcodePanel.FACTORY);
            default -> panel.set(option(item), line.isOn(item));
        }
    }

    /** A number of IGP dots, which may be negative (ThermaLine IGP/PGL manual, appendix C). */
    private static double leftMargin(Parameters line) throws PglException {
        boolean negative = !line.skip('+') && line.skip('-');
        return IgpDot.WIDTH * (negative ? -1 : 1) * line.integer(LEFT_MARGIN, 0, MAX_MARGIN);
    }

    private static Option option(String item) throws PglException {
        for (Option option : Option.values()) {
            if (option.item().equals(item)) {
                return option;
            }
        }
        // The spelling of most items is not known, but a margin is sure to move something.
        throw new PglException(
                item.contains("MARGIN") ? PglCode.UNSUPPORTED : PglCode.IGNORED,
                Line.quote(item) + " is not a setting that Platen has");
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
