package dev.platen.server.internal.http;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.ZplEncoding;

/** The parameters that set up the printer of a preview, as the options of the same names do on the command line. */
final class PreviewOptions {
    private PreviewOptions() {}

    static Platen apply(Exchange exchange, Platen printer) {
        try {
            return printer.with(settings(exchange, printer.settings())).with(output(exchange, printer.outputOptions()));
        } catch (IllegalArgumentException e) {
            throw HttpError.badRequest(String.valueOf(e.getMessage()));
        }
    }

    private static Settings settings(Exchange exchange, Settings defaults) {
        Settings.Builder settings = defaults.toBuilder();
        String paper = exchange.query().get("paper");
        if (paper != null) {
            settings.paper(Paper.parse(paper));
        }
        exchange.number("resolution").ifPresent(dotsPerInch -> settings.resolution((int) dotsPerInch));
        return settings.build();
    }

    private static OutputOptions output(Exchange exchange, OutputOptions defaults) {
        OutputOptions options = defaults;
        if (exchange.query().containsKey("dpi")) {
            options = options.withDpi((int) exchange.number("dpi").orElseThrow());
        }
        String color = exchange.query().get("color");
        if (color != null) {
            options = options.withColor(ColorMode.parse(color));
        }
        String zplEncoding = exchange.query().get("zpl-encoding");
        if (zplEncoding != null) {
            options = options.withZplEncoding(ZplEncoding.parse(zplEncoding));
        }
        return options.withRotationNamed(exchange.query().getOrDefault("rotate", "auto"));
    }
}
