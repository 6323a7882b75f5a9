package dev.platen.hpgl;

import dev.platen.hp.internal.editor.HpTokens;
import dev.platen.hpgl.internal.plot.PlotInterpreter;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.Token;
import java.util.List;

/** HP-GL and HP-GL/2 as a plotter reads them, with HP RTL, named {@code hpgl}. */
public final class HpglDialect implements Dialect {
    /** For {@link java.util.ServiceLoader}. */
    public HpglDialect() {}

    @Override
    public String name() {
        return "hpgl";
    }

    @Override
    public boolean answersTo(String pjlName) {
        return switch (pjlName.replace("-", "").replace("/", "")) {
            case "HPGL", "HPGL2", "GL2", "RTL", "HPRTL" -> true;
            default -> false;
        };
    }

    @Override
    public Interpreter open(JobContext job) {
        return new PlotInterpreter(job);
    }

    @Override
    public List<Token> tokens(List<String> names, String source) {
        return HpTokens.of(names, source);
    }
}
