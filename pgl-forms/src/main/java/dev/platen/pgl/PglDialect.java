package dev.platen.pgl;

import dev.platen.pgl.internal.editor.PglTokens;
import dev.platen.pgl.internal.printer.PglInterpreter;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.Token;
import java.util.List;

/**
 * The Printronix Graphics Language, also called IGP, of line matrix and thermal label printers. Like those printers, it
 * also reads jobs for Epson, Proprinter and P-Series line printers.
 */
public final class PglDialect implements Dialect {
    private static final String NAME = "pgl";

    /** Makes the dialect. It has no state. */
    public PglDialect() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean answersTo(String pjlName) {
        return switch (pjlName) {
            case "PGL", "IGP", "EPSON", "ESCP", "ESCP2", "PROPRINTER", "PSERIES" -> true;
            default -> false;
        };
    }

    @Override
    public List<String> documentStarts() {
        return List.of("~CREATE;", "~EXECUTE;");
    }

    @Override
    public Interpreter open(JobContext job) {
        return new PglInterpreter(NAME, job);
    }

    @Override
    public List<Token> tokens(List<String> names, String source) {
        return PglTokens.of(names.get(0), source);
    }
}
