package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;

/** Reads one form, from CREATE to END. It pauses at a command with an SFCC, which is the printer's to obey. */
public final class FormReader {
    private final CreateContext context;
    private final FormLines lines;
    private final FormBuilder form;

    /** Where CREATE stands in the job. */
    public final Location start;

    private final int sfcc;
    private String name = "";

    /** Starts on the command {@code CREATE;[/]name[;FL][;DISK]}. */
    public FormReader(CreateContext context, Line create) {
        this.context = context;
        this.lines = new FormLines(context, FormCommands::isCommand);
        this.form = new FormBuilder(context, lines);
        this.start = create.location();
        this.sfcc = create.sfcc().charAt(0);
        lines.keep(create.sfcc() + create.content());
        Parameters parameters = create.arguments();
        try {
            if (parameters.skip('/')) {
                context.reporter()
                        .report(PglCode.IGNORED, start, "the debug listing is not printed; faults are reported here");
            }
            name = Names.read("form", parameters);
            readLength(parameters);
        } catch (PglException e) {
            e.reportTo(
                    context.reporter(),
                    start,
                    name.isEmpty() ? "the form is not stored" : "the form gets the default length");
        }
    }

    /** Reads as far as it can, and tells whether it has reached END. */
    public boolean read() {
        for (Line line; (line = lines.nextCommand()) != null; ) {
            if (line.key().equals("END")) {
                context.job().trace(line.offset(), line.text(), "End");
                return true;
            } else if (line.key().equals("STOP")) {
                context.reporter()
                        .report(PglCode.PARAMETER_IGNORED, line.location(), "STOP closes no block; it is skipped");
            } else {
                obey(line);
            }
        }
        return false;
    }

    /** Obeys a command of Create mode. Some jobs write FONT and ISET with an SFCC, which a form does not need. */
    public void obey(Line line) {
        if (FormCommands.isCommand(line.key())) {
            lines.keep(line);
        }
        FormCommands.TABLE.execute(form, line, context.job());
    }

    /** The form as far as it has been read. Its name is empty if CREATE gave none. */
    public FormDefinition finish() {
        lines.keep("END");
        return form.finish(name, sfcc);
    }

    private void readLength(Parameters parameters) {
        while (parameters.hasNext()) {
            String length = parameters.keyword();
            switch (length) {
                case "", "DISK" -> {}
                case "X" -> form.setLength(LengthRule.STOCK, 0);
                case "NOMOTION" -> form.setLength(LengthRule.NO_MOTION, 0);
                default -> {
                    // The unit is the IGP dot row, whatever SCALE will say.
                    int rows = parameters.integer("the form length", length, 0, Parameters.MAX_NUMBER);
                    form.setLength(rows == 0 ? LengthRule.CONTENT : LengthRule.STATED, rows * IgpDot.HEIGHT);
                }
            }
        }
    }
}
