package dev.platen.pgl.internal.stream;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands that start with the SFCC, with their names in the manual. */
public enum Command {
    CREATE("Create Form", Scope.NORMAL),
    EXECUTE("Execute Form", Scope.NORMAL),
    NORMAL("Normal Mode", Scope.NORMAL),
    RESET("Reset", Scope.NORMAL),
    QUIET("Quiet", Scope.NORMAL),
    SETUP("Setup", Scope.NORMAL),
    DELETE_FORM("Delete Form", Scope.NORMAL),
    DELETE_LOGO("Delete Logo", Scope.NORMAL),
    LOGO("Create Logo", Scope.DEFINITION),
    USET("User Set", Scope.DEFINITION),
    AF("Dynamic Alphanumeric Data", Scope.FIELD),
    BF("Dynamic Bar Code Data", Scope.FIELD),
    GF("Dynamic Logo", Scope.FIELD),
    DF("Dynamic RFID Data", Scope.FIELD),
    RF("Dynamic RFID Data (legacy)", Scope.FIELD),
    IAF("Incremental Alphanumeric Data", Scope.FIELD),
    IBF("Incremental Bar Code Data", Scope.FIELD),
    IDF("Incremental RFID Data", Scope.FIELD),
    REPEAT("Repeat", Scope.ANY),
    LISTEN("Listen", Scope.ANY),
    DENSITY("Compressed Print", Scope.ANY),
    EXPAND("Expanded Print", Scope.ANY),
    LPI("Line Spacing", Scope.ANY),
    FONT("Font", Scope.ANY),
    ISET("Multinational Character Set", Scope.ANY),
    PAPER("Paper", Scope.ANY),
    CONFIG("Configuration", Scope.ANY),
    SFCC("Special Function Control Code Change", Scope.ANY),
    PION("Paper Instruction On", Scope.ANY),
    PIOFF("Paper Instruction Off", Scope.ANY),
    FF("Form Feed", Scope.ANY),
    EN_PI("Enable Paper Instruction Line", Scope.ANY),
    DIS_PI("Disable Paper Instruction Line", Scope.ANY),
    DIRECTORY("Directory", Scope.ANY),
    IDENTITY("Identity", Scope.ANY),
    STATUS("Status", Scope.ANY),
    EMULATION("Emulation", Scope.ANY);

    /** Where a command may stand. */
    public enum Scope {
        /** It ends a form that is being created or executed. */
        NORMAL,
        /** It ends a form that is being executed, and may interrupt one that is being created. */
        DEFINITION,
        /** It gives data to the form that is being executed. */
        FIELD,
        ANY
    }

    private static final Map<String, Command> BY_KEYWORD = new HashMap<>();

    static {
        for (Command command : values()) {
            BY_KEYWORD.put(command.keyword(), command);
        }
    }

    private final String title;
    private final Scope scope;

    Command(String title, Scope scope) {
        this.title = title;
        this.scope = scope;
    }

    static @Nullable Command of(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    /** The command as a job spells it, without any number. */
    public String keyword() {
        return name().replace('_', name().endsWith("_PI") ? '-' : ' ');
    }

    public String title() {
        return title;
    }

    public Scope scope() {
        return scope;
    }

    /** Whether a step mask stands before the command's data. */
    public boolean isIncremental() {
        return this == IAF || this == IBF || this == IDF;
    }

    /** Whether the command is reason enough to end another language's page. */
    boolean opensJob() {
        return scope == Scope.NORMAL
                || scope == Scope.DEFINITION
                || this == LISTEN
                || this == PAPER
                || this == CONFIG
                || this == SFCC;
    }

    /** Whether a number is joined to the keyword. */
    boolean isNumbered() {
        return scope == Scope.FIELD || this == USET;
    }

    /** Whether the command takes the name of a form or logo, which may hold the SFCC. */
    boolean takesName() {
        return this == CREATE || this == EXECUTE || this == LOGO || this == DELETE_FORM || this == DELETE_LOGO;
    }
}
