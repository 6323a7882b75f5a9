package dev.platen.cli.internal.shell;

/** Whether a person is watching the standard streams. */
public interface Terminal {
    boolean showsOutput();

    boolean showsMessages();

    boolean allowsColor();
}
