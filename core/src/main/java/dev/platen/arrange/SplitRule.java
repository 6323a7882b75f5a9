package dev.platen.arrange;

import dev.platen.JobRefusedException;
import dev.platen.internal.text.TextFormat;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Says where documents start. A page starts one if it matches a pattern with a first group that differs from the current
 * document's. If the pattern has no group, every page that matches starts one. Immutable.
 */
public final class SplitRule {
    /**
     * How often a pattern may look at a character of one page. A wasteful but honest one, such as {@code (?s).*Total},
     * stays below this on a full page of 132 columns. A count, unlike a time, gives the same result on any machine.
     */
    private static final long MAX_STEPS = 250_000_000;

    private static final Pattern SPACES = Pattern.compile(" {2,}");

    private final Pattern pattern;

    private SplitRule(Pattern pattern) {
        this.pattern = pattern;
    }

    /**
     * The rule for a regular expression, in which {@code ^} and {@code $} match at each line.
     *
     * @throws IllegalArgumentException saying what is wrong with it
     */
    public static SplitRule parse(String regex) {
        if (regex.isBlank()) {
            throw new IllegalArgumentException("the pattern is empty; give one such as 'Invoice (\\d+)'");
        }
        try {
            return new SplitRule(Pattern.compile(regex, Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("'" + regex + "' is not a regular expression: " + e.getDescription(), e);
        }
    }

    /** How many groups the pattern has. */
    public int groupCount() {
        return pattern.matcher("").groupCount();
    }

    /** The regular expression. */
    @Override
    public String toString() {
        return pattern.pattern();
    }

    /** The groups of a page's first match whose first group is not blank. */
    Optional<List<String>> match(Page page) {
        CountedText text = new CountedText();
        try {
            for (String candidate : searchedTexts(page)) {
                Matcher matcher = pattern.matcher(text.of(candidate));
                while (matcher.find()) {
                    List<String> groups = groups(matcher);
                    if (groups.isEmpty() || !groups.get(0).isEmpty()) {
                        return Optional.of(groups);
                    }
                }
            }
            return Optional.empty();
        } catch (TooManySteps | StackOverflowError e) {
            throw new JobRefusedException(
                    ArrangeCode.PATTERN_TOO_SLOW,
                    "the split pattern '" + this + "' needs too many steps on page " + page.number()
                            + "; avoid repeating a group, as (.*)* and (.|\\n)* do");
        }
    }

    /** The text in its columns, the same with single spaces between words, and then each barcode's data. */
    private static List<String> searchedTexts(Page page) {
        String inColumns = TextFormat.textOf(page);
        List<String> texts =
                new ArrayList<>(List.of(inColumns, SPACES.matcher(inColumns).replaceAll(" ")));
        for (Mark.Barcode barcode : page.find(Mark.Barcode.class)) {
            texts.add(barcode.symbol().data());
        }
        return texts;
    }

    /** The gaps within a value may differ from page to page, and must not make it another value. */
    private static List<String> groups(Matcher match) {
        List<String> groups = new ArrayList<>();
        for (int i = 1; i <= match.groupCount(); i++) {
            String group = Objects.requireNonNullElse(match.group(i), "").strip();
            groups.add(SPACES.matcher(group).replaceAll(" "));
        }
        return groups;
    }

    private static final class TooManySteps extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A matcher cannot be interrupted, but the text that it reads can stop it. */
    private static final class CountedText implements CharSequence {
        private String text = "";
        private long steps;

        CountedText of(String next) {
            text = next;
            return this;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MAX_STEPS) {
                throw new TooManySteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
