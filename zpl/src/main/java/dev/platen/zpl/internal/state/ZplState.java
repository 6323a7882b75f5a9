package dev.platen.zpl.internal.state;

import dev.platen.spi.CommandTable;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.field.CharacterSet;
import dev.platen.zpl.internal.font.FontCatalog;
import dev.platen.zpl.internal.label.Label;
import dev.platen.zpl.internal.label.LabelPage;
import dev.platen.zpl.internal.label.LabelSetup;
import dev.platen.zpl.internal.memory.ObjectStore;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.Reporter;

/** All that ZPL's commands work on. Each command takes the parts that it needs, and no part knows this class. */
public final class ZplState {
    private final JobContext job;
    private final ObjectStore objects;
    private final FontCatalog fonts;
    private final LabelSetup setup;
    private final FieldDefaults defaults;
    private final Background background = new Background();
    private Format format;
    private FieldDraft field = new FieldDraft();

    /** A printer that has just been switched on, with these objects stored. */
    public ZplState(JobContext job, ObjectStore objects) {
        this(job, objects, new LabelSetup(), new FieldDefaults());
        job.textEncoding().flatMap(CharacterSet::of).ifPresent(defaults::setCharacterSet);
    }

    private ZplState(JobContext job, ObjectStore objects, LabelSetup setup, FieldDefaults defaults) {
        this.job = job;
        this.objects = objects;
        this.setup = setup;
        this.defaults = defaults;
        this.fonts = new FontCatalog(job.settings(), objects, LabelPage.resolution(job.settings()));
        this.format = new Format(job.settings().limits());
    }

    /** A printer with the same settings and objects, in which a format can be tried without changing either. */
    public ZplState trial(JobContext trialJob) {
        return new ZplState(trialJob, objects.readOnlyView(), setup.copy(), defaults.copy());
    }

    public JobContext job() {
        return job;
    }

    public ObjectStore objects() {
        return objects;
    }

    public FontCatalog fonts() {
        return fonts;
    }

    public LabelSetup setup() {
        return setup;
    }

    public FieldDefaults defaults() {
        return defaults;
    }

    public Background background() {
        return background;
    }

    public Format format() {
        return format;
    }

    public FieldDraft field() {
        return field;
    }

    /** The dots per inch of the printer's head. */
    public int resolution() {
        return LabelPage.resolution(job.settings());
    }

    /** The page that a label would print on now. */
    public LabelPage page() {
        return LabelPage.of(setup, job.settings());
    }

    /** The parameters of a command, with lengths in the present unit. */
    public Parameters parameters(Command command) {
        return new Parameters(command, defaults.unit().dots(resolution()), reporter(command));
    }

    /** Reports at the place of a command. */
    public Reporter reporter(Command command) {
        return Reporter.of(job, command);
    }

    /** Carries out a command as a part of the open format. */
    public void execute(Command command, CommandTable<ZplState, Command> table) {
        format.record(command);
        table.execute(this, command, job);
    }

    /** Adds the open field to the format, and starts the next. */
    public void endField() {
        field.addTo(format, defaults, fonts, job);
        field = new FieldDraft();
    }

    /** The open format as it stands. */
    public Label label() {
        return format.label(page(), background.fields());
    }

    /** Prints the open format, and starts the next. */
    public void endFormat() {
        endField();
        Label label = label();
        format.print(label, job);
        background.replaceWith(label);
        format = new Format(job.settings().limits());
    }

    /** The format commands that bring a printer to the present settings. */
    public String settingCommands() {
        return LengthUnit.DOT.command() + setup.commands() + background.command() + defaults.commands();
    }
}
