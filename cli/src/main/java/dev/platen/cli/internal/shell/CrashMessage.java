package dev.platen.cli.internal.shell;

/** Describes an unexpected exception in one line, which the user sees in place of a stack trace. */
public final class CrashMessage {
    private CrashMessage() {}

    public static String describe(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory with a heap of " + megabytes + " MB; lower --dpi or --jobs, or give Java more, as in"
                    + " JAVA_OPTS=-Xmx" + Math.max(512, 4 * megabytes) + "m";
        }
        return "Platen has a fault here (" + cause + "); please report it with the input";
    }
}
