package dev.platen.cli.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks the operating system, and only once there is something to show. */
final class SystemTerminal implements Terminal {
    private static final class Messages {
        static final boolean SHOWN = !"dumb".equals(System.getenv("TERM")) && isTerminal(2);
    }

    @Override
    public boolean showsOutput() {
        return isTerminal(1);
    }

    @Override
    public boolean showsMessages() {
        return Messages.SHOWN;
    }

    @Override
    public boolean allowsColor() {
        return showsMessages() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Java cannot ask about one stream. Linux tells through /proc, and elsewhere the launcher lists the terminals. */
    private static boolean isTerminal(int descriptor) {
        String listed = System.getProperty("platen.terminals");
        if (listed != null) {
            return listed.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return false;
        }
    }
}
