package dev.platen.hpgl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.spi.JobContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that commands read and change. */
final class PlotterState {
    final JobContext job;
    final PlotterHost host;
    final Polygon polygon;

    /** CI builds its circle here, to leave the polygon buffer alone. */
    final Polygon circle;

    final Carriage carriage;
    final Ink ink;
    final Labels labels;
    Coordinates coordinates;
    Pens pens;
    LineStyle lines = new LineStyle();
    FillStyle fills = new FillStyle();

    /** Whether PU and PD take distances rather than points. */
    boolean relative;

    boolean chordsByDeviation;

    /** How far a tick reaches to each side, as a percentage of the distance from P1 to P2. */
    double positiveTick = PlotterCommands.DEFAULT_TICK;

    double negativeTick = PlotterCommands.DEFAULT_TICK;

    long commandOffset;

    private final @Nullable Media media;
    private Palette hostPalette = Palette.BLACK_AND_WHITE;

    PlotterState(JobContext job, PlotterHost host, @Nullable Media media) {
        this.job = job;
        this.host = host;
        this.media = media;
        this.coordinates = new Coordinates(host.frame());
        this.polygon = new Polygon(job);
        this.circle = new Polygon(job);
        this.pens = new Pens(media != null);
        this.carriage = new Carriage(this);
        this.ink = new Ink(this);
        this.labels = new Labels(this);
    }

    /** Whether this is a plot file rather than part of a PCL job. */
    boolean isPlotter() {
        return media != null;
    }

    /** The paper, for the commands that only run on a plotter. */
    Media media() {
        return Objects.requireNonNull(media);
    }

    void report(DiagnosticCode code, String message) {
        job.report(code, commandOffset, 0, message);
    }

    /** Takes up what PCL has changed since HP-GL/2 last ran. */
    @SuppressWarnings("ReferenceEquality") // Palettes are immutable, so any change makes a new one.
    void followHost() {
        coordinates.setFrame(host.frame());

        if (host.palette() != hostPalette && !isPlotter()) {
            hostPalette = host.palette();
            pens.adopt(hostPalette);
        }
    }

    /** Gives a pen's colour to the same entry of the host's palette. */
    void shareColor(int pen) {
        hostPalette = host.palette().withColor(pen, pens.color(pen));
        host.setPalette(hostPalette);
    }

    /** Returns what brings back the present state, but for the polygon buffer and downloaded characters. */
    Runnable save() {
        Coordinates savedCoordinates = coordinates.copy();
        Pens savedPens = pens.copy();
        LineStyle savedLines = lines.copy();
        FillStyle savedFills = fills.copy();
        boolean wasRelative = relative;
        Palette savedPalette = hostPalette;
        Runnable restoreLabels = labels.save();
        Runnable restorePen = carriage.save();
        return () -> {
            coordinates = savedCoordinates;
            pens = savedPens;
            lines = savedLines;
            fills = savedFills;
            relative = wasRelative;
            hostPalette = savedPalette;
            restoreLabels.run();
            restorePen.run();
        };
    }

    /** IN. Pen 1 is selected, since jobs that forget SP still mean to draw. */
    void initialize() {
        setDefaults();
        coordinates.rotate(0);
        coordinates.defaultScalingPoints();
        pens = new Pens(isPlotter());
        labels.downloads().clear();
        carriage.raise();
        home();
    }

    /** DF, which leaves the scaling points, the rotation, the pens and the pen's place alone. */
    void setDefaults() {
        carriage.endPolygon();
        polygon.clear();
        coordinates.setScale(null);
        coordinates.clearWindow();
        lines = new LineStyle();
        fills = new FillStyle();
        relative = false;
        chordsByDeviation = false;
        positiveTick = PlotterCommands.DEFAULT_TICK;
        negativeTick = PlotterCommands.DEFAULT_TICK;
        labels.setDefaults();
        carriage.markReturnPoint();
    }

    /** Takes the host's frame, with the scaling points and the window at its corners. */
    void defaultFrame() {
        coordinates.setFrame(host.frame());
        coordinates.clearWindow();
        coordinates.defaultScalingPoints();
    }

    /** Empties the polygon buffer and puts the pen at the origin. */
    void home() {
        carriage.endPolygon();
        polygon.clear();
        carriage.place(0, 0);
        carriage.markReturnPoint();
    }
}
