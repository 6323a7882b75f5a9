package dev.platen.hpgl.internal.command;

import dev.platen.DiagnosticCode;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hpgl.internal.geometry.Arc;
import dev.platen.hpgl.internal.label.CharacterPainter;
import dev.platen.hpgl.internal.label.LabelFonts;
import dev.platen.hpgl.internal.label.LabelPrinter;
import dev.platen.hpgl.internal.label.LabelStyle;
import dev.platen.hpgl.internal.state.Coordinates;
import dev.platen.hpgl.internal.state.FillStyle;
import dev.platen.hpgl.internal.state.LineStyle;
import dev.platen.hpgl.internal.state.PenPaints;
import dev.platen.hpgl.internal.state.PenPalette;
import dev.platen.hpgl.internal.state.PlotterPen;
import dev.platen.hpgl.internal.state.PolygonBuffer;
import dev.platen.hpgl.internal.state.ShapePainter;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Rotation;
import dev.platen.spi.JobContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Everything that the handlers of HP-GL/2 read and change. Each part is given only the other parts that it uses. */
final class PlotterState {
    static final double DEFAULT_TICK = 0.5;
    private static final double DEFAULT_CHORD_ANGLE = 5;

    final JobContext job;
    final PlotterHost host;
    final Coordinates coordinates;
    final PenPalette pens;
    final LineStyle lines = new LineStyle();
    final FillStyle fills = new FillStyle();
    final LabelStyle labelStyle = new LabelStyle();
    final LabelFonts fonts = new LabelFonts();
    final PolygonBuffer polygon;

    /** CI builds its circle here, to leave the polygon buffer alone. */
    final PolygonBuffer circle;

    final ShapePainter painter;
    final PlotterPen pen;
    final LabelPrinter labels;

    /** Whether PU and PD take distances rather than points. */
    boolean relative;

    boolean chordsByDeviation;

    /** How far a tick reaches to each side, as a percentage of the distance from P1 to P2. */
    double positiveTick = DEFAULT_TICK;

    double negativeTick = DEFAULT_TICK;

    long commandOffset;

    private final @Nullable PaperHandler paper;
    private Palette hostPalette = Palette.BLACK_AND_WHITE;

    PlotterState(JobContext job, PlotterHost host, @Nullable PaperHandler paper) {
        this.job = job;
        this.host = host;
        this.paper = paper;
        this.coordinates = new Coordinates(host.frame());
        this.polygon = new PolygonBuffer(job);
        this.circle = new PolygonBuffer(job);
        this.pens = new PenPalette(paper != null);
        PenPaints paints = new PenPaints(job, host, coordinates, pens, fills);
        this.painter = new ShapePainter(job, () -> commandOffset, coordinates, pens, lines, fills, paints);
        this.pen = new PlotterPen(coordinates, polygon, painter);
        CharacterPainter characters = new CharacterPainter(job.device(), painter, paints, pens, fills);
        this.labels = new LabelPrinter(job, this::printerFonts, labelStyle, fonts, coordinates, pens, pen, characters);
    }

    /** Whether this is a plot file rather than part of a PCL job. */
    boolean isPlotter() {
        return paper != null;
    }

    /** The paper, for the commands that only run on a plotter. */
    PaperHandler paper() {
        return Objects.requireNonNull(paper);
    }

    /** Reads the last parameter of an arc, which CT may have turned from an angle into a distance. */
    double chordAngle(Instruction in, Arc arc) {
        if (!in.hasNumber()) {
            return DEFAULT_CHORD_ANGLE;
        }
        return chordsByDeviation ? arc.chordAngleFor(Math.abs(in.real())) : in.clamped();
    }

    PrinterFonts printerFonts() {
        return host.fonts(commandOffset);
    }

    void report(DiagnosticCode code, String message) {
        job.report(code, commandOffset, message);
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

    /** Returns an action that brings back the present state, except the polygon buffer and downloaded characters. */
    Runnable save() {
        PlotterState saved = new PlotterState(job, host, paper);
        saved.copySettings(this);
        return () -> copySettings(saved);
    }

    private void copySettings(PlotterState other) {
        coordinates.copyFrom(other.coordinates);
        pens.copyFrom(other.pens);
        lines.copyFrom(other.lines);
        fills.copyFrom(other.fills);
        labelStyle.copyFrom(other.labelStyle);
        fonts.copyFrom(other.fonts);
        pen.copyFrom(other.pen);
        relative = other.relative;
        hostPalette = other.hostPalette;
    }

    /** Carries out IN. Pen 1 is selected, since jobs that forget SP still mean to draw. */
    void initialize() {
        setDefaults();
        coordinates.rotate(Rotation.NONE);
        coordinates.defaultScalingPoints();
        pens.copyFrom(new PenPalette(isPlotter()));
        labels.downloads.clear();
        pen.raise();
        home();
    }

    /** Carries out DF, which leaves the scaling points, the rotation, the pens and the pen's place alone. */
    void setDefaults() {
        pen.endPolygon();
        polygon.clear();
        coordinates.setScale(null);
        coordinates.clearWindow();
        lines.copyFrom(new LineStyle());
        fills.copyFrom(new FillStyle());
        relative = false;
        chordsByDeviation = false;
        positiveTick = DEFAULT_TICK;
        negativeTick = DEFAULT_TICK;
        defaultLabels();
        pen.markReturnPoint();
    }

    void defaultLabels() {
        labelStyle.copyFrom(new LabelStyle());
        fonts.copyFrom(new LabelFonts());
        labels.clearBuffer();
    }

    /** Takes the host's frame, with the scaling points and the window at its corners. */
    void defaultFrame() {
        coordinates.setFrame(host.frame());
        coordinates.clearWindow();
        coordinates.defaultScalingPoints();
    }

    /** Empties the polygon buffer and puts the pen at the origin. */
    void home() {
        pen.endPolygon();
        polygon.clear();
        pen.place(0, 0);
        pen.markReturnPoint();
    }
}
