package dev.platen.pcl;

import dev.platen.hp.internal.editor.HpTokens;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hpgl.internal.command.Plotter;
import dev.platen.pcl.internal.PclInterpreter;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.setting.DialectSetting;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.Token;
import java.util.List;

/** PCL 5e and PCL 5c, named {@code pcl}. Like a LaserJet, it also prints whatever is plain text. */
public final class PclDialect implements Dialect {
    /** Whether to recover the text of soft fonts whose codes are not their characters. It is on by default. */
    public static final DialectSetting<Boolean> RECOVER_TEXT = PrinterFonts.RECOVER_TEXT;

    /** For {@link java.util.ServiceLoader}. */
    public PclDialect() {}

    @Override
    public String name() {
        return PrintContext.DIALECT;
    }

    @Override
    public boolean answersTo(String pjlName) {
        return switch (pjlName) {
            case "PCL", "PCL3", "PCL4", "PCL5", "PCL5C", "PCL5E" -> true;
            default -> false;
        };
    }

    @Override
    public List<DialectSetting<?>> settings() {
        return List.of(RECOVER_TEXT);
    }

    /** A reset alone is two bytes, which any large picture holds by chance. */
    @Override
    public List<String> documentStarts() {
        return List.of(
                "\033E\033E", "\033E\033&", "\033E\033*", "\033E\033(", "\033E\033%0", "\033E\033%1", "\033E\033%-1B");
    }

    @Override
    public Interpreter open(JobContext job) {
        return new PclInterpreter(job, Plotter::new);
    }

    @Override
    public List<Token> tokens(List<String> names, String source) {
        return HpTokens.of(names, source);
    }
}
