package dev.platen.cli.internal.inspect;

import dev.platen.Diagnostic;
import dev.platen.JobListener;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.page.Page;
import dev.platen.setting.SettingValues;

/** Lists commands as they are read, with the pages and diagnostics that they cause, so a job of any size can be traced. */
record CommandTrace(Console console) implements JobListener {
    @Override
    public boolean tracesCommands() {
        return true;
    }

    @Override
    public void command(String dialect, long offset, String text, String name) {
        print(String.format("%8s  %-4s  %-32s  %s", offset, dialect, Console.escape(text), name));
    }

    @Override
    public void page(Page page) {
        print("--------  end of page " + page.number());
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        print(String.format(
                "%8s  %s: %s [%s]",
                diagnostic.offset(),
                SettingValues.name(diagnostic.severity()),
                diagnostic.message(),
                diagnostic.code()));
    }

    private void print(String line) {
        FileProblem.whileWriting(Console.OUTPUT_NAME, () -> console.println(line));
    }
}
