package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobListener;
import dev.platen.Platen;
import dev.platen.page.Page;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

/** What holds for any stream of jobs, tried on the examples. */
class StreamPropertiesTest {
    @Provide
    Arbitrary<String> examples() {
        return Arbitraries.of(Product.exampleNames());
    }

    @Provide
    Arbitrary<List<String>> sequences() {
        return examples().list().ofMinSize(2).ofMaxSize(4);
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void howTheInputIsSplitIntoReadsChangesNothing(@ForAll("examples") String name, @ForAll long seed)
            throws IOException {
        byte[] job = Product.example(name);
        Random sizes = new Random(seed);
        ByteArrayInputStream trickle = new ByteArrayInputStream(job) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1 + sizes.nextInt(7)));
            }
        };

        assertEquals(Product.pictures(job), Product.pictures(trickle));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void anyPrefixRendersAndKeepsThePagesThatWereFinished(
            @ForAll("examples") String name, @ForAll @DoubleRange(max = 1) @Scale(4) double share) throws IOException {
        byte[] job = Product.example(name);
        int length = 1 + (int) (share * (job.length - 1));
        List<String> whole = Product.pictures(job);
        List<String> part = Product.pictures(Arrays.copyOf(job, length));

        // The page in progress is cut short, and a command cut before its keyword ends may print as a page of text.
        int finished = Math.max(0, Math.min(part.size() - 2, whole.size()));
        assertEquals(whole.subList(0, finished), part.subList(0, finished));
        assertTrue(part.size() >= pagesDeliveredWithin(job, length), "a finished page is missing");
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void joinedJobsGiveTheirPartsPages(@ForAll("sequences") List<String> names) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        List<String> expected = new ArrayList<>();
        for (String name : names) {
            joined.writeBytes(Product.example(name));
            joined.writeBytes("\033%-12345X".getBytes(StandardCharsets.US_ASCII));
            expected.addAll(Product.pictures(Product.example(name)));
        }

        assertEquals(expected, Product.pictures(joined.toByteArray()));
    }

    /** How many pages the whole job has delivered by the time that it reads its last command before an offset. */
    private static int pagesDeliveredWithin(byte[] job, int length) throws IOException {
        class Counter implements JobListener {
            int pages;
            int within;

            @Override
            public void page(Page page) {
                pages++;
            }

            @Override
            public boolean tracesCommands() {
                return true;
            }

            @Override
            public void command(String dialect, long offset, String text, String commandName) {
                within = offset + text.length() < length ? pages : within;
            }
        }
        Counter counter = new Counter();
        Platen.create().read(new ByteArrayInputStream(job), counter);
        return counter.within;
    }
}
