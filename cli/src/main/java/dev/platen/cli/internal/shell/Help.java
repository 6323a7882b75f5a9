package dev.platen.cli.internal.shell;

import dev.platen.Platen;
import dev.platen.setting.DialectLimit;
import dev.platen.setting.DialectSetting;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;

/** Lays out help for a terminal of 80 columns. */
final class Help {
    private static final int WIDTH = 80;
    private static final int COMMAND_COLUMN = 12;
    private static final int OPTION_COLUMN = 26;

    private final List<String> lines = new ArrayList<>();

    private Help() {}

    static List<String> overview(List<Subcommand> commands) {
        Help help = new Help();
        help.lines.add("Usage: " + Dispatcher.PROGRAM + " COMMAND [OPTIONS]");
        help.paragraph("Renders PCL 5, HP-GL/2, Printronix PGL and ZPL print jobs to PDF, PNG, TIFF and ZPL.");
        help.paragraph("Commands:");
        List<String> examples = new ArrayList<>();
        for (Subcommand command : commands) {
            help.wrap("  " + command.name(), COMMAND_COLUMN, command.usage().summary());
            examples.add(command.usage().examples().get(0));
        }
        help.examples(examples);
        help.paragraph("Exit status: 0 rendered, perhaps with warnings; 1 rendered, but the job has errors; 2 wrong"
                + " usage; 3 an input was refused or an output could not be written.");
        help.paragraph("'platen COMMAND --help' lists a command's options, and 'platen --version' gives the version.");
        return help.lines;
    }

    static List<String> of(Subcommand command) {
        Usage usage = command.usage();
        Help help = new Help();
        help.lines.add("Usage: " + Dispatcher.PROGRAM + " " + command.name() + " " + usage.synopsis() + " [OPTIONS]");
        help.paragraph(usage.description());
        help.examples(usage.examples());
        for (Usage.Section section : usage.sections()) {
            help.paragraph(section.title() + ":");
            for (Option option : section.options()) {
                String letter = option.getOpt() == null ? "" : "-" + option.getOpt() + ", ";
                String value = option.hasArg() ? " " + option.getArgName() : "";
                help.wrap("  " + letter + "--" + option.getLongOpt() + value, OPTION_COLUMN, option.getDescription());
            }
        }
        help.dialectAdditions();
        return help.lines;
    }

    /** Lists what the installed dialects add to {@code --set} and {@code --limit}, which every command takes. */
    private void dialectAdditions() {
        if (!Platen.dialectSettings().isEmpty() || !Platen.dialectLimits().isEmpty()) {
            paragraph("Settings and limits of the installed dialects, with their defaults:");
        }
        for (DialectSetting<?> setting : Platen.dialectSettings()) {
            wrap("  --set " + setting.name() + "=" + setting.defaultText(), OPTION_COLUMN, setting.meaning());
        }
        for (DialectLimit limit : Platen.dialectLimits()) {
            wrap("  --limit " + limit.id() + "=" + limit.defaultValue(), OPTION_COLUMN, "The most " + limit.meaning());
        }
    }

    private void examples(List<String> examples) {
        paragraph("Examples:");
        for (String example : examples) {
            lines.add("  " + Dispatcher.PROGRAM + " " + example);
        }
    }

    private void paragraph(String text) {
        lines.add("");
        wrap("", 0, text);
    }

    private void wrap(String term, int column, String text) {
        String line = term.isEmpty() ? "" : term + " ".repeat(Math.max(2, column - term.length()));
        for (String word : text.split(" ", -1)) {
            if (line.length() + word.length() > WIDTH) {
                lines.add(line.stripTrailing());
                line = " ".repeat(column);
            }
            line += word + " ";
        }
        lines.add(line.stripTrailing());
    }
}
