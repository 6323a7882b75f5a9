package dev.platen.cli.internal.settings;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.ZplEncoding;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.setting.SettingValues;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.cli.Option;

/** The options that say how pages become pictures and documents. */
public final class RenderOptions {
    public static final Option FORMAT = Usage.value('f', "format", "FORMAT", "pdf, png, tiff, zpl or text");

    private static final Option DPI = Usage.value(
            "dpi", "N", "Dots per inch of PNG, TIFF and ZPL output (default: the job's own resolution, or else 300)");
    private static final Option COLOR = Usage.value(
            "color", "MODE", "mono, gray, rgb or auto. The default, auto, is mono unless the page uses colour");
    public static final Option ROTATE = Usage.value(
            "rotate",
            "TURN",
            "Turn pages clockwise by 90, 180 or 270 degrees, or none. The default, auto, turns them so that"
                    + " their text is upright");
    private static final Option ZPL_ENCODING = Usage.value(
            "zpl-encoding", "ENCODING", "How ZPL output holds its pictures: hex (default), or the smaller z64");
    private static final Option JOBS = Usage.value('j', "jobs", "N", "Processors to use (default: all)");
    public static final Usage.Section OPTIONS =
            new Usage.Section("Rendering", List.of(DPI, COLOR, ROTATE, ZPL_ENCODING, JOBS));

    private static final int MAX_THREADS = 1024;

    private RenderOptions() {}

    public static OutputOptions from(Arguments arguments) {
        OutputOptions options = OutputOptions.DEFAULT;
        options = apply(arguments, DPI, options, (given, text) -> given.withDpi(SettingValues.count(text)));
        options = apply(arguments, COLOR, options, (given, text) -> given.withColor(ColorMode.parse(text)));
        options = apply(arguments, ROTATE, options, OutputOptions::withRotationNamed);
        options = apply(
                arguments, ZPL_ENCODING, options, (given, text) -> given.withZplEncoding(ZplEncoding.parse(text)));
        return apply(arguments, JOBS, options, RenderOptions::jobs);
    }

    private static OutputOptions apply(
            Arguments arguments,
            Option option,
            OutputOptions options,
            BiFunction<OutputOptions, String, OutputOptions> change) {
        return arguments.get(option, text -> change.apply(options, text)).orElse(options);
    }

    private static OutputOptions jobs(OutputOptions options, String text) {
        return options.withThreads((int) SettingValues.number(text, 1, MAX_THREADS));
    }
}
