package dev.platen.zpl;

import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.Token;
import dev.platen.zpl.internal.editor.ZplTokens;
import dev.platen.zpl.internal.job.ZplInterpreter;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.List;

/** The Zebra Programming Language, ZPL II, of thermal label printers. */
public final class ZplDialect implements Dialect {
    /** Makes the dialect. It has no state. */
    public ZplDialect() {}

    @Override
    public String name() {
        return Syntax.DIALECT;
    }

    @Override
    public boolean answersTo(String pjlName) {
        return switch (pjlName) {
            case "ZPL", "ZPL2", "ZPLII", "ZGL" -> true;
            default -> false;
        };
    }

    @Override
    public List<String> documentStarts() {
        return List.of("^XA");
    }

    @Override
    public Interpreter open(JobContext job) {
        return new ZplInterpreter(job);
    }

    @Override
    public List<Token> tokens(List<String> names, String source) {
        return ZplTokens.of(names.get(0), source);
    }
}
