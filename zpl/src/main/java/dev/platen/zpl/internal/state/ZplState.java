package dev.platen.zpl.internal.state;

import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.font.FontCatalog;
import dev.platen.zpl.internal.label.LabelPage;
import dev.platen.zpl.internal.label.LabelSetup;
import dev.platen.zpl.internal.memory.ObjectStore;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.List;

/** All that ZPL's commands work on. Each command takes the parts that it needs, and no part knows this class. */
public final class ZplState {
    private final JobContext job;
    private final ObjectStore objects;
    private final FontCatalog fonts;
    private final LabelSetup setup = new LabelSetup();
    private final FieldDefaults defaults = new FieldDefaults();
    private Format format;
    private FieldDraft field = new FieldDraft();

    /** A printer that has just been switched on, with these objects stored. */
    public ZplState(JobContext job, ObjectStore objects) {
        this.job = job;
        this.objects = objects;
        this.fonts = new FontCatalog(job.settings());
        this.format = new Format(job.settings().limits());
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

    /** The parameters of a command, with lengths in the present unit. */
    public Parameters parameters(Command command) {
        return new Parameters(command, defaults.unit().dots(resolution()), reporter(command));
    }

    /** Reports at the place of a command. */
    public Reporter reporter(Command command) {
        return Reporter.of(job, command);
    }

    /** Adds the open field to the format, and starts the next. */
    public void endField() {
        field.addTo(format, defaults, () -> fonts.resident(defaults.font()));
        field = new FieldDraft();
    }

    /** Prints the open format, and starts the next. */
    public void endFormat() {
        endField();
        Format ended = format;
        format = new Format(job.settings().limits());
        ended.print(ended.label(LabelPage.of(setup, job.settings()), List.of()), job);
    }

    /** A format that brings a printer to the present settings, and prints nothing. */
    public String settingCommands() {
        return "^XA^MUD,200,200" + setup.commands() + defaults.commands() + "^XZ";
    }
}
