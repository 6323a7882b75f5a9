package dev.platen.pgl.internal.create;

import dev.platen.DiagnosticCode;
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
    private static final int UNKNOWN_COMMAND = 61;

    private final Workshop workshop;
    private final Draft draft;
    private final Location start;
    private final int sfcc;
    private String name = "";

    /** Starts on the command {@code CREATE;[/]name[;FL][;DISK]}. */
    public FormReader(Workshop workshop, Line create) {
        this.workshop = workshop;
        this.draft = new Draft(workshop);
        this.start = create.location();
        this.sfcc = workshop.sfcc();
        draft.keep((char) sfcc + create.text());
        Parameters parameters = create.arguments(PglException.UNNUMBERED);
        try {
            if (parameters.skip('/')) {
                workshop.report(PglCode.IGNORED, start, "the debug listing is not printed; faults are reported here");
            }
            name = Names.read("form", parameters);
            readLength(parameters);
        } catch (PglException e) {
            e.reportTo(workshop, start, name.isEmpty() ? "the form is not stored" : "the form gets the default length");
        }
    }

    /** Where CREATE stands in the job. */
    public Location start() {
        return start;
    }

    /** Reads as far as it can, and tells whether it has reached END. */
    public boolean read() {
        Line line = workshop.lines().blockLine();
        while (line != null && !line.keyword().equals("END")) {
            Block block = new Block(draft, line);
            Line next = obey(line, block) ? block.close() : null;
            line = next != null ? next : workshop.lines().blockLine();
        }
        if (line != null) {
            workshop.trace(line, "End");
        }
        return line != null;
    }

    /** Obeys a command of one line that the job has written with an SFCC, as forms do not need. */
    public void obey(Line line) {
        obey(line, new Block(draft, line));
    }

    /** The form as far as it has been read. Its name is empty if CREATE gave none. */
    public FormDefinition finish() {
        draft.keep("END");
        return draft.finish(name, sfcc);
    }

    /** Obeys a command, and tells whether it has opened a block. */
    private boolean obey(Line line, Block block) {
        FormCommands.Entry command = FormCommands.find(line.keyword());
        if (command == null) {
            String fault = line.keyword().equals("STOP")
                    ? "STOP closes no block"
                    : Line.quote(line.text()) + " is not a command of Create mode";
            DiagnosticCode code = line.keyword().equals("STOP") ? PglCode.PARAMETER_IGNORED : PglCode.UNKNOWN_COMMAND;
            new PglException(code, UNKNOWN_COMMAND, fault).reportTo(workshop, line.location(), "the line is left out");
            return false;
        }
        draft.keep(line);
        workshop.trace(line, command.title());
        try {
            command.handler().obey(draft, line, block);
        } catch (PglException e) {
            e.reportTo(workshop, draft.location(), "the " + line.keyword() + " command is left out");
        }
        return command.opensBlock();
    }

    private void readLength(Parameters parameters) throws PglException {
        while (parameters.hasNext()) {
            String length = parameters.keyword();
            switch (length) {
                case "", "DISK" -> {}
                case "X" -> draft.setLength(LengthRule.STOCK, 0);
                case "NOMOTION" -> draft.setLength(LengthRule.NO_MOTION, 0);
                default -> {
                    // The unit is the IGP dot row, whatever SCALE will say.
                    int rows = parameters.integer("the form length", length, 0, Parameters.LARGEST);
                    draft.setLength(rows == 0 ? LengthRule.CONTENT : LengthRule.STATED, rows * IgpDot.HEIGHT);
                }
            }
        }
    }
}
