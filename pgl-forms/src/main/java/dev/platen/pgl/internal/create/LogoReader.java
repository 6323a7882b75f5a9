package dev.platen.pgl.internal.create;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.form.Logo;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.spi.CommandException;
import dev.platen.spi.image.Bitmap;
import dev.platen.spi.image.ImageFiles;
import java.util.HexFormat;
import java.util.Set;

/** Create Logo mode: rows of dots or an image file, up to END. */
public final class LogoReader {
    /** The printer's number for a malformed logo. */
    public static final int MALFORMED = 54;

    private static final int BAD_PCX = 59;
    private static final Set<String> IMAGE_FORMATS = Set.of("PCX", "TIFF", "TIF", "BMP", "PNG");

    private final CreateContext context;
    private final Source source;
    private final Limits limits;
    private final DefinitionReader definition;

    public LogoReader(CreateContext context, Source source, Line command) {
        this.context = context;
        this.source = source;
        this.limits = context.limits();
        this.definition = new DefinitionReader(context, command, Limit.LOGO_MEMORY);
    }

    /** Reads the logo, given the parameters that follow its name. Whatever is wrong, all of it is consumed. */
    public Logo read(Parameters options) {
        try {
            return IMAGE_FORMATS.contains(options.peekKeyword()) ? readImage(options) : readDots(options);
        } catch (PglException e) {
            definition.skipRest();
            throw e;
        }
    }

    /** {@code format[;TRIM][;CW|CCW|INV][;DISK]}, and a file that no filter touches. */
    private Logo readImage(Parameters options) {
        byte[] file = source.readRawUntil(source.sfcc, Logo.RASTER_END, Limit.LOGO_MEMORY);
        definition.keep(Encoding.oneByteEach(file) + (char) source.sfcc + Logo.RASTER_END + "\r\n");
        context.lines().restOfLine();
        Bitmap bitmap = decode(file, options.keyword());
        while (options.hasNext()) {
            String option = options.keyword();
            switch (option) {
                case "TRIM" -> bitmap = bitmap.trimmed();
                case "CW" -> bitmap = bitmap.turned(Rotation.CLOCKWISE);
                case "CCW" -> bitmap = bitmap.turned(Rotation.COUNTER_CLOCKWISE);
                case "INV" -> bitmap = bitmap.turned(Rotation.HALF_TURN);
                case "", "DISK", "DOT" -> {}
                default -> definition.warn(Quote.of(option) + " is not an option of LOGO; it is left out");
            }
        }
        definition.skipRest();
        return new Logo(bitmap.inkedRows(), true, definition.text());
    }

    /** Decodes a file that is sent as it is or as hexadecimal digits. */
    private Bitmap decode(byte[] file, String format) {
        try {
            return ImageFiles.decode(fromHex(file), limits);
        } catch (CommandException e) {
            throw new PglException(
                    PglCode.BAD_LOGO,
                    format.equals("PCX") ? BAD_PCX : PglException.UNNUMBERED,
                    String.valueOf(e.getMessage()));
        }
    }

    private static byte[] fromHex(byte[] sent) {
        String digits = Encoding.oneByteEach(sent).replaceAll("\\p{javaWhitespace}", "");
        return digits.chars().allMatch(HexFormat::isHexDigit)
                ? HexFormat.of().parseHex(digits.substring(0, digits.length() / 2 * 2))
                : sent;
    }

    /** {@code VL;HL[;DOT][;DISK]}, and a line for each row that has ink. */
    private Logo readDots(Parameters options) {
        int height = options.integer("VL", 1, Parameters.MAX_NUMBER);
        Bitmap bitmap = new Bitmap(options.integer("HL", 1, Parameters.MAX_NUMBER), height, limits);
        boolean printerDots = false;
        while (options.hasNext()) {
            printerDots |= options.keyword().equals("DOT");
        }
        for (Line row; (row = definition.next()) != null; ) {
            try {
                readRow(new Parameters(row.content(), MALFORMED), bitmap);
            } catch (PglException e) {
                new PglException(PglCode.BAD_LOGO, MALFORMED, e.fault())
                        .reportTo(context.reporter(), row.location(), "the rest of the row is left out");
            }
        }
        return new Logo(bitmap.inkedRows(), printerDots, definition.text());
    }

    /** {@code row;dot;first-last;...}, all counted from 1. */
    private static void readRow(Parameters line, Bitmap bitmap) {
        int row = line.integer("the row", 1, bitmap.height());
        while (line.hasNext()) {
            String dots = line.next();
            int dash = dots.indexOf('-');
            int first = line.integer("a dot", dash < 0 ? dots : dots.substring(0, dash), 1, bitmap.width());
            int last = dash < 0
                    ? first
                    : line.integer("the end of a range", dots.substring(dash + 1), first, Parameters.MAX_NUMBER);
            bitmap.ink(row - 1, first - 1, Math.min(last, bitmap.width()));
            if (last > bitmap.width()) {
                throw line.malformed("dot " + last + " lies outside a logo that is " + bitmap.width() + " wide");
            }
        }
    }
}
