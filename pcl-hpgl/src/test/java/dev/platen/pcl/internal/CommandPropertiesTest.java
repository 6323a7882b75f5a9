package dev.platen.pcl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.pcl.internal.command.PclCommands;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CommandPropertiesTest {
    @Provide
    Arbitrary<String> jobs() {
        Arbitrary<String> notations = Arbitraries.of(PclCommands.TABLE.entries().stream()
                .map(entry -> entry.key().replace("ID", "U"))
                .toList());
        Arbitrary<String> values = Arbitraries.of(
                "",
                "0",
                "1",
                "1",
                "2",
                "3",
                "4",
                "5",
                "6",
                "8",
                "-1",
                "-3",
                "+7",
                "0.0001",
                "90",
                "600",
                "99999999999");
        Arbitrary<String> after =
                Arbitraries.of("", "", "", "Ab ", "\r\n", "\f", "\b\t", "\0\1\3\10\10\10", "\u00ff\u0080\2\0");
        return Combinators.combine(notations, values, after)
                .as((notation, value, text) -> "<ESC>" + notation.replace("#", value) + text)
                .list()
                .ofMinSize(20)
                .ofMaxSize(120)
                .map(commands -> "<ESC>E" + String.join("", commands));
    }

    @Property(tries = 400, seed = "5")
    void anyCommandsInAnyOrderGiveFiniteMarksOrMeetALimit(@ForAll("jobs") String job) {
        List<Page> pages;
        try {
            pages = PclJob.print(job).pages();
        } catch (JobRefusedException e) {
            assertEquals(
                    "job.limit-exceeded", e.diagnostic().code(), e.diagnostic().message());
            return;
        }
        for (Page page : pages) {
            for (Mark mark : page.marks()) {
                Box bounds = mark.bounds();
                assertTrue(Double.isFinite(bounds.width() + bounds.height()), mark.toString());
            }
        }
    }
}
