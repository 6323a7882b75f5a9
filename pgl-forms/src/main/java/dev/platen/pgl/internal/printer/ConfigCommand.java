package dev.platen.pgl.internal.printer;

import dev.platen.Limit;
import dev.platen.font.SymbolSet;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.create.DefinitionReader;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.state.SavedConfig;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.CommandTable;
import java.nio.charset.Charset;
import java.util.Locale;

/** {@code CONFIG}, then lines of {@code NAME;value} that stand for the printer's panel, then END. */
final class ConfigCommand {
    private static final String LEFT_MARGIN = "LEFT MARGIN";

    /** The width of the widest printer, 13.6 in, in IGP dots. */
    private static final int MAX_MARGIN = 816;

    private ConfigCommand() {}

    static void register(CommandTable<Printer, Line> table) {
        table.on("CONFIG", "Configuration", ConfigCommand::obey);
    }

    private static void obey(Printer printer, Line command) {
        String inline = command.arguments().rest();
        if (!inline.isEmpty()) {
            set(printer, inline);
            return;
        }
        DefinitionReader items = new DefinitionReader(printer.createContext, command, Limit.MACRO_MEMORY);
        for (Line line; (line = items.next()) != null; ) {
            try {
                set(printer, line.content());
            } catch (PglException e) {
                e.reportTo(printer.reporter, line.location(), "it is skipped");
            }
        }
    }

    private static void set(Printer printer, String text) {
        // The names of some items hold a slash, which starts no comment there.
        String[] parts = text.split(";", 2);
        String item = parts[0].trim().toUpperCase(Locale.ROOT);
        if (!item.equals("SFCC")) {
            printer.modes().configured(text);
        }
        Parameters line = new Parameters(parts.length > 1 ? parts[1] : "");
        Panel panel = printer.panel;
        BarcodePanel barcodes = panel.barcodes.with(item, line);
        if (barcodes != null) {
            panel.barcodes = barcodes;
            return;
        }
        switch (item) {
            case "RESET" -> {
                panel.resetConfiguration();
                printer.runningText.reset();
            }
            case "SFCC" -> printer.announceSfcc(ModeCommands.sfcc(line.rest()));
            case LEFT_MARGIN -> panel.setStock(panel.stock().withLeftMargin(leftMargin(line)));
            case SavedConfig.ENCODING -> panel.setSavedEncoding(charset(line));
            case SavedConfig.CHARACTER_SET ->
                panel.characterSet =
                        line.hasNext() ? SymbolSet.named(line.next()).orElse(null) : null;
            case SavedConfig.RESOLUTION -> panel.resolution = line.integer(item, 0, Parameters.MAX_NUMBER);
            case "CHECK DYNAMIC BCD", "SNOOP", "CR EDIT" -> {}
            case SavedConfig.BARCODES -> panel.barcodes = BarcodePanel.FACTORY;
            default -> panel.set(option(item), line.isOn(item));
        }
    }

    /** A number of IGP dots, which may be negative (ThermaLine IGP/PGL manual, appendix C). */
    private static double leftMargin(Parameters line) {
        boolean negative = !line.skip('+') && line.skip('-');
        return IgpDot.WIDTH * (negative ? -1 : 1) * line.integer(LEFT_MARGIN, 0, MAX_MARGIN);
    }

    private static PanelOption option(String item) {
        for (PanelOption option : PanelOption.values()) {
            if (option.item().equals(item)) {
                return option;
            }
        }
        // The spelling of most items is not known, but a margin is sure to move something.
        throw new PglException(
                item.contains("MARGIN") ? PglCode.UNSUPPORTED : PglCode.IGNORED,
                Quote.of(item) + " is not a setting that Platen has");
    }

    private static Charset charset(Parameters line) {
        String name = line.next();
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw line.malformed(Quote.of(name) + " is not an encoding");
        }
    }
}
