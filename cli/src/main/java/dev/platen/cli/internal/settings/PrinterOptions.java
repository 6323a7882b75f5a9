package dev.platen.cli.internal.settings;

import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;

/** The options that stand for a printer's panel and memory. Every command that reads jobs takes them. */
public final class PrinterOptions {
    private static final Option PROFILE =
            Usage.value("profile", "FILE.json", "Printer settings from a file; the other options override it");
    private static final Option PRELOAD = Usage.value(
            "preload",
            "FILE",
            "Read this job first, for the fonts, macros, forms or logos that it stores; may be repeated");
    public static final Usage.Section OPTIONS = new Usage.Section(
            "Printer",
            List.of(
                    PROFILE,
                    Usage.value(
                            "paper",
                            "SIZE",
                            "The paper for a job that names none, such as a4, 4x6in or 100x150mm (default:"
                                    + " letter, or a size that fits the label or plot)"),
                    Usage.value("dialect", "NAME", "Language of the job: pcl, hpgl, pgl or zpl (default: detected)"),
                    Usage.value("encoding", "NAME", "Encoding of the job, such as ibm037 (default: detected)"),
                    Usage.value(
                            "resolution",
                            "N",
                            "Dots per inch of the printer that the job was written for; sets the size of"
                                    + " whatever the job measures in dots"),
                    Usage.value(
                            "sfcc",
                            "CHAR",
                            "The character that starts a PGL command, written as ^, 94 or 0x5E (default: detected)"),
                    Usage.value(
                            "character-set",
                            "NAME",
                            "The character set for a job that selects none, such as PC-8 or 10U"),
                    Usage.value(
                            "line-endings",
                            "MODE",
                            "What starts a new line at the margin: lf (a line feed alone), cr (a carriage return"
                                    + " alone), printer (only both together) or auto (default)"),
                    Usage.value("fonts", "DIR", "A folder to search for font files; may be repeated"),
                    PRELOAD,
                    Usage.value("limit", "NAME=VALUE", "Change a limit, such as marks-per-page; may be repeated"),
                    Usage.value(
                            "set",
                            "NAME=VALUE",
                            "Change a setting of one dialect, from the list below; may be repeated")));

    private PrinterOptions() {}

    /** The settings that the profile and then the options give, with the preloads read into memory. */
    public static Settings from(Arguments arguments, Reporter reporter) {
        return preloaded(collect(arguments), reporter);
    }

    /** The engine of a command that writes documents: those settings, the rendering and the document's options. */
    public static Engine engine(Arguments arguments, Reporter reporter) {
        OutputOptions rendering = RenderOptions.from(arguments);
        SettingsCollector collector = collect(arguments);
        for (Option option : DocumentOptions.OPTIONS.options()) {
            if (arguments.has(option) && option.hasArg()) {
                arguments.get(option, text -> collector.set(option.getLongOpt(), text, Path.of("")));
            } else if (arguments.has(option)) {
                collector.set(option.getLongOpt(), "true", Path.of(""));
            }
        }
        return collector
                .document()
                .applyTo(Platen.create(preloaded(collector, reporter)).with(rendering));
    }

    private static SettingsCollector collect(Arguments arguments) {
        SettingsCollector collector = new SettingsCollector();
        for (String file : arguments.all(PROFILE)) {
            Profile.read(Arguments.path(file), collector);
        }
        for (Option option : OPTIONS.options()) {
            if (arguments.has(option) && !option.equals(PROFILE)) {
                arguments.all(option, text -> collector.set(option.getLongOpt(), text, Path.of("")));
            }
        }
        return collector;
    }

    private static Settings preloaded(SettingsCollector collector, Reporter reporter) {
        Settings settings = collector.settings();
        for (Path file : collector.preloads()) {
            settings = preload(settings, InputFile.of(file), reporter);
        }
        return settings;
    }

    /** The profiles, preloads, stationery and password file that the arguments name. */
    public static List<InputFile> files(Arguments arguments) {
        List<InputFile> files = new ArrayList<>();
        for (Option option : List.of(PROFILE, PRELOAD, DocumentOptions.STATIONERY, DocumentOptions.PASSWORD_FILE)) {
            for (String name : arguments.all(option)) {
                files.add(InputFile.of(Arguments.path(name)));
            }
        }
        return files;
    }

    private static Settings preload(Settings settings, InputFile source, Reporter reporter) {
        try {
            JobResult result = source.read(Platen.create(settings)::preload);
            JobOutcome outcome = new JobOutcome(source.name());
            result.diagnostics().forEach(outcome::add);
            reporter.report(outcome);
            return settings.toBuilder().memory(result.memory()).build();
        } catch (JobRefusedException e) {
            throw FileProblem.refused(source.name(), "cannot be preloaded: " + e.getMessage());
        }
    }
}
