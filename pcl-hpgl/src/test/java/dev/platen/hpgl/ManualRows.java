package dev.platen.hpgl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The command tables of the manual, without their notes. */
public final class ManualRows {
    private ManualRows() {}

    public static String row(String command, String name, String support) {
        return "| `" + command + "` | " + name + " | " + support + " |";
    }

    /** The sorted rows whose command matches a regular expression. */
    public static List<String> matching(String command) throws IOException {
        return Pattern.compile("(?m)^\\| `" + command + "` \\|[^|]+\\|[^|]+\\|")
                .matcher(Files.readString(Path.of("../docs/hpgl.md")))
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
