package dev.platen.spi;

import dev.platen.setting.DialectLimit;
import dev.platen.setting.DialectSetting;
import java.util.List;

/** A printer language. It knows no other dialect and no output format. Instances are shared between threads. */
public interface Dialect {
    /** The short name used in settings and reports, such as {@code pcl}. */
    String name();

    /** Whether {@code @PJL ENTER LANGUAGE} selects this dialect with a name, given in upper case. */
    boolean answersTo(String pjlName);

    /** Starts on a job. Every dialect is opened for every job, so this must be cheap and leave the device alone. */
    Interpreter open(JobContext job);

    /** The settings that this dialect adds to those of {@link dev.platen.Settings}. */
    default List<DialectSetting<?>> settings() {
        return List.of();
    }

    /** The limits that this dialect adds to those of {@link dev.platen.Limit}. */
    default List<DialectLimit> limits() {
        return List.of();
    }

    /**
     * Bytes with which a document of this language begins, and which are unlikely inside one; a character for each
     * byte. After a document that cannot be read, a stream goes on at the next of these, or after a universal exit.
     */
    default List<String> documentStarts() {
        return List.of();
    }

    /**
     * Splits a traced command into the pieces that an editor colours and names. By default it is one piece.
     *
     * @param names what the {@linkplain JobContext#trace trace} called the command; there are several if one escape
     *     sequence combines several commands
     * @param source the job from the command up to the next one that was traced, with a character for each byte
     * @return tokens in order, with offsets into {@code source}
     */
    default List<Token> tokens(List<String> names, String source) {
        return List.of(new Token(0, source.stripTrailing().length(), Token.Kind.COMMAND, names.get(0)));
    }
}
