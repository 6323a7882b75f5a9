package dev.platen.pgl.internal.stream;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keywords that can follow the SFCC (special function control code), each with the modes that it ends. Any other
 * word is text or an unknown command. What a command does is in the printer's command table, under the same keyword.
 */
public enum SfccCommand {
    CREATE(Scope.NORMAL),
    EXECUTE(Scope.NORMAL),
    NORMAL(Scope.NORMAL),
    RESET(Scope.NORMAL),
    QUIET(Scope.NORMAL),
    SETUP(Scope.NORMAL),
    DELETE_FORM(Scope.NORMAL),
    DELETE_LOGO(Scope.NORMAL),
    LOGO(Scope.DEFINITION),
    USET(Scope.DEFINITION),
    AF(Scope.FIELD),
    BF(Scope.FIELD),
    GF(Scope.FIELD),
    DF(Scope.FIELD),
    RF(Scope.FIELD),
    IAF(Scope.FIELD),
    IBF(Scope.FIELD),
    IDF(Scope.FIELD),
    REPEAT(Scope.ANY),
    LISTEN(Scope.ANY),
    DENSITY(Scope.ANY),
    EXPAND(Scope.ANY),
    LPI(Scope.ANY),
    FONT(Scope.ANY),
    ISET(Scope.ANY),
    PAPER(Scope.ANY),
    CONFIG(Scope.ANY),
    SFCC(Scope.ANY),
    PION(Scope.ANY),
    PIOFF(Scope.ANY),
    FF(Scope.ANY),
    EN_PI(Scope.ANY),
    DIS_PI(Scope.ANY),
    DIRECTORY(Scope.ANY),
    IDENTITY(Scope.ANY),
    STATUS(Scope.ANY),
    EMULATION(Scope.ANY);

    /** What a command does to a form that is being created or executed. */
    public enum Scope {
        /** It ends a form that is being created or executed. */
        NORMAL,
        /** It ends a form that is being executed, and may interrupt one that is being created. */
        DEFINITION,
        /** It gives data to the form that is being executed. */
        FIELD,
        /** It leaves the mode as it is. */
        ANY
    }

    private static final Map<String, SfccCommand> BY_KEYWORD = new HashMap<>();

    static {
        for (SfccCommand command : values()) {
            BY_KEYWORD.put(command.keyword(), command);
        }
    }

    private final String keyword;
    private final Scope scope;

    SfccCommand(Scope scope) {
        this.keyword = name().replace('_', name().endsWith("_PI") ? '-' : ' ');
        this.scope = scope;
    }

    static @Nullable SfccCommand of(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    /** The command as a job spells it, without any number. */
    public String keyword() {
        return keyword;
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
