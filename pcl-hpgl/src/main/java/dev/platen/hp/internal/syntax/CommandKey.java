package dev.platen.hp.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Gives the {@link Command#key()} that the bytes of an escape sequence spell. Each key is built only once. */
final class CommandKey {
    /** The group of a command that has none, such as {@code ESC(8U}: the code just below the first group character. */
    static final int NO_GROUP = '`' - 1;

    /** There are 31 group characters and 31 final letters, and each is told apart by its low five bits. */
    private static final int LETTERS = 32;

    private static final @Nullable String[] TWO_CHARACTER = new String['~' + 1];
    private static final @Nullable String[] PARAMETERIZED = new String[('/' - ' ') * LETTERS * LETTERS];

    private CommandKey() {}

    /** The key of a two-character sequence, such as {@code ESC E}. */
    static String of(int letter) {
        String key = TWO_CHARACTER[letter];
        if (key == null) {
            key = String.valueOf((char) letter).intern();
            TWO_CHARACTER[letter] = key;
        }
        return key;
    }

    /** The key of a parameterized command. Threads that race to build it store the same string. */
    static String of(int parameterized, int group, int letter) {
        int index = ((parameterized - '!') * LETTERS + group - NO_GROUP) * LETTERS + letter % LETTERS;
        String key = PARAMETERIZED[index];
        if (key == null) {
            key = spell((char) parameterized, (char) group, (char) ('@' + letter % LETTERS));
            PARAMETERIZED[index] = key;
        }
        return key;
    }

    private static String spell(char parameterized, char group, char letter) {
        StringBuilder key = new StringBuilder().append(parameterized);
        if (group != NO_GROUP) {
            key.append(group);
        } else if ((parameterized == '(' || parameterized == ')') && Character.isLetter(letter) && letter != 'X') {
            return key.append("#ID").toString().intern();
        }
        return key.append('#').append(letter).toString().intern();
    }
}
