package dev.platen;

import dev.platen.page.Page;
import dev.platen.page.Rotation;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How pages become pictures and documents. Immutable. */
public final class OutputOptions {
    /** Each page at its job's own resolution, turned to read upright, and in colour only if it uses colour. */
    public static final OutputOptions DEFAULT =
            new OutputOptions(0, ColorMode.AUTO, null, 0, Limits.DEFAULT, null, PdfOptions.DEFAULT, ZplEncoding.HEX);

    private static final int DEFAULT_RESOLUTION = 300;
    private static final int MIN_RESOLUTION = 10;
    private static final int MAX_RESOLUTION = 4800;

    private final int resolution;
    private final ColorMode color;
    private final @Nullable Rotation rotation;
    private final int threads;
    private final Limits limits;
    private final @Nullable Stationery stationery;
    private final PdfOptions pdf;
    private final ZplEncoding zpl;

    private OutputOptions(
            int resolution,
            ColorMode color,
            @Nullable Rotation rotation,
            int threads,
            Limits limits,
            @Nullable Stationery stationery,
            PdfOptions pdf,
            ZplEncoding zpl) {
        this.resolution = resolution;
        this.color = color;
        this.rotation = rotation;
        this.threads = threads;
        this.limits = limits;
        this.stationery = stationery;
        this.pdf = pdf;
        this.zpl = zpl;
    }

    /** Rasterises at this many dots per inch, in place of the job's own resolution or else 300. */
    public OutputOptions withDpi(int dotsPerInch) {
        return new OutputOptions(
                checkedResolution(dotsPerInch), color, rotation, threads, limits, stationery, pdf, zpl);
    }

    /** Chooses between black and white, grey and full colour. */
    public OutputOptions withColor(ColorMode mode) {
        return new OutputOptions(resolution, mode, rotation, threads, limits, stationery, pdf, zpl);
    }

    /** Turns every sheet by this much from how it is fed, in place of turning it to read upright. */
    public OutputOptions withRotation(Rotation turn) {
        return new OutputOptions(resolution, color, turn, threads, limits, stationery, pdf, zpl);
    }

    /**
     * Sets the rotation as a user types it: {@code none}, {@code 90}, {@code 180} or {@code 270}. The word {@code auto}
     * leaves these options as they are.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public OutputOptions withRotationNamed(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "auto" -> this;
            case "none", "0" -> withRotation(Rotation.NONE);
            case "90", "180", "270" -> withRotation(Rotation.ofDegrees(Integer.parseInt(text)));
            default -> throw new IllegalArgumentException("'" + text + "' is not one of auto, none, 90, 180, 270");
        };
    }

    /** Uses this many processors in place of all. The output is the same with any number. */
    public OutputOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        return new OutputOptions(resolution, color, rotation, count, limits, stationery, pdf, zpl);
    }

    /** The limits that a renderer holds to. {@link Platen} passes on those of its settings. */
    public OutputOptions withLimits(Limits newLimits) {
        return new OutputOptions(resolution, color, rotation, threads, newLimits, stationery, pdf, zpl);
    }

    /** Prints on pre-printed paper, or with null on blank paper. Text output has the job's own text alone. */
    public OutputOptions withStationery(@Nullable Stationery paper) {
        return new OutputOptions(resolution, color, rotation, threads, limits, paper, pdf, zpl);
    }

    /** Sets what a PDF holds beside its pages. */
    public OutputOptions withPdf(PdfOptions newPdf) {
        return new OutputOptions(resolution, color, rotation, threads, limits, stationery, newPdf, zpl);
    }

    /** Sets how the format {@code zpl} writes its pictures. */
    public OutputOptions withZplEncoding(ZplEncoding encoding) {
        return new OutputOptions(resolution, color, rotation, threads, limits, stationery, pdf, encoding);
    }

    /** How the format {@code zpl} writes its pictures. */
    public ZplEncoding zplEncoding() {
        return zpl;
    }

    /** The pre-printed paper, if there is any. */
    public Optional<Stationery> stationery() {
        return Optional.ofNullable(stationery);
    }

    /** What a PDF holds beside its pages. */
    public PdfOptions pdf() {
        return pdf;
    }

    /** The dots per inch at which a page is rasterised. */
    public int dpiFor(Page page) {
        int own = page.sheet().resolution();
        return resolution > 0 ? resolution : own > 0 ? own : DEFAULT_RESOLUTION;
    }

    /** How far a page is turned from the way that its sheet is fed. */
    public Rotation rotationFor(Page page) {
        return rotation != null ? rotation : page.sheet().upright();
    }

    /** Whether pages come out in black and white, grey or full colour. */
    public ColorMode color() {
        return color;
    }

    /** How many pages may be rendered at the same time. */
    public int threads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** The limits that a renderer holds to. */
    public Limits limits() {
        return limits;
    }

    static int checkedResolution(int dotsPerInch) {
        if (dotsPerInch < MIN_RESOLUTION || dotsPerInch > MAX_RESOLUTION) {
            throw new IllegalArgumentException("the resolution must be from " + MIN_RESOLUTION + " to " + MAX_RESOLUTION
                    + " dpi, not " + dotsPerInch);
        }
        return dotsPerInch;
    }
}
