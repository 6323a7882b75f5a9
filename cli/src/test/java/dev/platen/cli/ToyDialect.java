package dev.platen.cli;

import dev.platen.PrinterMemory;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.setting.DialectLimit;
import dev.platen.setting.DialectSetting;
import dev.platen.setting.SettingValues;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;

/** A dialect with a setting and a limit of its own. It is never detected, and feeds an empty label for each form feed. */
public final class ToyDialect implements Dialect {
    static final DialectSetting<Double> WIDTH =
            new DialectSetting<>("toy.width", "The width of a label, with its unit", "2in", SettingValues::length);
    static final DialectLimit LABELS = new DialectLimit("toy.labels", 2, "labels in one job");

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public boolean answersTo(String pjlName) {
        return false;
    }

    @Override
    public List<DialectSetting<?>> settings() {
        return List.of(WIDTH);
    }

    @Override
    public List<DialectLimit> limits() {
        return List.of(LABELS);
    }

    @Override
    public Interpreter open(JobContext job) {
        return new LabelFeeder(job);
    }

    private record LabelFeeder(JobContext job) implements Interpreter {
        @Override
        public Fit detect(JobInput input) {
            return Fit.NO;
        }

        @Override
        public boolean takesOver(JobInput input) {
            return false;
        }

        @Override
        public void run(JobInput input) {
            job.device().setSheet(Sheet.of(job.settings().get(WIDTH), Units.INCH));
            while (input.peek() != JobInput.END && !job.shouldHandBack(input)) {
                if (input.read() == '\f') {
                    job.settings().limits().check(LABELS, job.device().pagesEjected() + 1);
                    job.device().eject();
                }
            }
        }

        @Override
        public void reset() {}

        @Override
        public List<PrinterMemory.Item> memory(boolean withTemporary) {
            return List.of();
        }
    }
}
