package dev.platen.cli.internal.shell;

import dev.platen.Severity;
import dev.platen.setting.SettingValues;
import dev.platen.spi.JobInput;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;

/** The three standard streams. Results go to standard output, and every message to standard error. */
public final class Console {
    /** The name that stands for standard input or output. */
    public static final String STANDARD = "-";

    public static final String OUTPUT_NAME = "standard output";

    private static final String ERASE_LINE = "\r\u001b[K";

    /** Cyan, bold magenta and bold red, as compilers have them. */
    private static final Map<Severity, String> ANSI_COLORS =
            Map.of(Severity.NOTE, "36", Severity.WARNING, "1;35", Severity.ERROR, "1;31");

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Terminal terminal;
    private String status = "";

    public Console(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
        this.in = in;
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    /** The process's own streams. {@code System.out} is passed over, since it hides a closed pipe or a full disk. */
    public static Console system() {
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, new SystemTerminal());
    }

    public InputStream in() {
        return in;
    }

    /** Standard output, buffered; it is flushed when the command ends. */
    public OutputStream out() {
        return out;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** Writes a line of results. */
    public void println(String line) throws IOException {
        out.write((escape(line) + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
    }

    /** Shows a plain message. */
    public void say(String line) {
        show(escape(line));
    }

    /** Shows a message as a compiler does: {@code place: warning: text}. */
    public void say(String place, Severity severity, String text) {
        String label = SettingValues.name(severity) + ":";
        String shown =
                terminal.allowsColor() ? "\u001b[" + ANSI_COLORS.get(severity) + "m" + label + "\u001b[0m" : label;
        show(escape(place) + ": " + shown + " " + escape(text));
    }

    /** Keeps a line, such as a progress bar, under the messages on a terminal. An empty one takes it away. */
    public synchronized void setStatus(String line) {
        status = line;
        err.print(ERASE_LINE + line);
    }

    private synchronized void show(String line) {
        err.print((status.isEmpty() ? "" : ERASE_LINE) + line + System.lineSeparator() + status);
    }

    /** Spells out control characters, so that text from a job or a file name cannot drive a terminal. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == JobInput.ESC) {
                escaped.append("<ESC>");
            } else if (Character.isISOControl(c)) {
                escaped.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else if (reordersText(c)) {
                escaped.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** Unicode's line separators, and its overrides and isolates of writing direction. */
    private static boolean reordersText(char c) {
        return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
