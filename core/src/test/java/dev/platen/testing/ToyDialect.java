package dev.platen.testing;

import dev.platen.JobCode;
import dev.platen.PrinterMemory;
import dev.platen.device.Device;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * Two tiny languages for testing the engine alone. Both print their bytes as one line of text, and a form feed ejects
 * the page. {@code ?} is reported, {@code $} prints the PJL paper, {@code &x} stores x and {@code =} prints it, and
 * {@code #} makes the next eight bytes a payload, which is content that is not printed.
 */
public abstract class ToyDialect implements Dialect {
    private static final Font FONT = Font.of(new Blocks(), 1200);

    /** Prints plain text, and takes over at {@code <words>}. */
    public static final class Words extends ToyDialect {
        @Override
        public String name() {
            return "words";
        }
    }

    /** Starts only at {@code <marked>}, or at {@code %!marked}, which looks like PostScript. */
    public static final class Marked extends ToyDialect {
        @Override
        public String name() {
            return "marked";
        }
    }

    @Override
    public boolean answersTo(String pjlName) {
        return pjlName.equals(name().toUpperCase(Locale.ROOT));
    }

    @Override
    public Interpreter open(JobContext job) {
        return new Toy(job, name());
    }

    private static final class Blocks implements Face {
        @Override
        public String name() {
            return "Blocks";
        }

        @Override
        public Glyph glyph(int codePoint) {
            return new Glyph(
                    codePoint & 0xFFFF, codePoint, 0.6, new GlyphShape.Filled(Outline.of(new Box(0, -0.7, 0.5, 0))));
        }

        @Override
        public double capHeight() {
            return 0.7;
        }
    }

    private static final class Toy implements Interpreter {
        private final JobContext job;
        private final String name;
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();
        private String stored = "";

        Toy(JobContext job, String name) {
            this.job = job;
            this.name = name;
        }

        @Override
        public Fit detect(JobInput input) {
            return takesOver(input) || input.matches(0, "%!" + name)
                    ? Fit.CERTAIN
                    : name.equals("words") ? Fit.PLAIN_TEXT : Fit.NO;
        }

        @Override
        public boolean takesOver(JobInput input) {
            return input.matches(0, "<" + name + ">");
        }

        @Override
        public void run(JobInput input) {
            input.skip(takesOver(input) ? name.length() + 2 : 0);
            while (input.peek() != JobInput.END && !job.shouldHandBack(input)) {
                int b = input.read();
                switch (b) {
                    case '\f' -> eject();
                    case '#' -> {
                        job.noteContent(input.offset() - 1);
                        input.skip(8);
                    }
                    case '?' ->
                        job.report(JobCode.PJL_IGNORED, input.offset() - 1, input.line(), "a question; skipped");
                    case '$' -> line.writeBytes(job.pjl("PAPER").orElse("none").getBytes(StandardCharsets.US_ASCII));
                    case '&' -> stored = String.valueOf((char) input.read());
                    case '=' -> line.writeBytes(stored.getBytes(StandardCharsets.US_ASCII));
                    default -> line.write(b);
                }
            }
            if (line.size() > 0) {
                eject();
            }
        }

        private void eject() {
            Device device = job.device();
            device.cursor().moveTo(720, 1200);
            TextDecoder decoder = new TextDecoder(job.textEncoding().orElse(null));
            decoder.decode(line.toByteArray())
                    .codePoints()
                    .forEach(c -> device.print(FONT, FONT.face().glyph(c), 720));
            decoder.report(job, 0);
            line.reset();
            device.eject();
        }

        @Override
        public void reset() {}

        @Override
        public List<PrinterMemory.Item> memory(boolean withTemporary) {
            return stored.isEmpty()
                    ? List.of()
                    : List.of(new PrinterMemory.Item(
                            name, "letter", stored, ("&" + stored).getBytes(StandardCharsets.US_ASCII)));
        }
    }
}
