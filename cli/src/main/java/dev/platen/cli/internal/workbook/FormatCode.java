package dev.platen.cli.internal.workbook;

import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.util.LocaleID;
import org.jspecify.annotations.Nullable;

/**
 * A number format (ECMA-376, part 1, 18.8.31), without the colours, padding and language tags that POI cannot parse
 * or a label cannot show.
 *
 * @param sections for positive numbers, negative numbers, zero and text, as far as the format has them
 * @param locale for separators and for the names of months and days
 * @param regionGuessed whether the layout of the date depends on a region that the user has not given
 */
record FormatCode(List<String> sections, Locale locale, boolean regionGuessed) {
    private static final Pattern TOKEN = Pattern.compile("(?s)\"-\"\\?+|\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|.");
    private static final Pattern LITERAL = Pattern.compile("(?s)\"[^\"]*\"|\\\\.");

    /** A currency symbol, a language or both, as in {@code [$CHF]}, {@code [$-407]} and {@code [$$-en-US]}. */
    private static final Pattern TAG = Pattern.compile("\\[\\$([^]-]*)-?([^]]*)]");

    private static final Pattern CONDITION_OR_ELAPSED = Pattern.compile("(?i)\\[([<>=].*|h+|m+|s+)]");
    private static final Pattern SYSTEM_DATE_OR_TIME = Pattern.compile("(?i)\\[\\$-(F800|F400|x-sysdate|x-systime)]");
    private static final int SHORT_DATE = 14;
    private static final int SHORT_DATE_AND_TIME = 22;

    /**
     * The format with a number.
     *
     * @param code the workbook's own definition of it, if it has one
     * @param region the one that the user has given, if any
     */
    static FormatCode of(int id, @Nullable String code, @Nullable Locale region) {
        Locale locale = Objects.requireNonNullElse(region, Locale.US);
        if (code != null) {
            return parse(
                    code,
                    locale,
                    region == null && SYSTEM_DATE_OR_TIME.matcher(code).find());
        }
        boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        if (id == SHORT_DATE || id == SHORT_DATE_AND_TIME || eastAsianDate) {
            return parse(shortDate(locale) + (id == SHORT_DATE_AND_TIME ? " h:mm" : ""), locale, region == null);
        }
        String builtIn = BuiltinFormats.getBuiltinFormat(id);
        return parse(builtIn == null || builtIn.startsWith("reserved") ? "General" : builtIn, locale, false);
    }

    /** A section without its literal text, in lower case. */
    static String symbols(String section) {
        return LITERAL.matcher(section).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static FormatCode parse(String code, Locale region, boolean regionGuessed) {
        List<String> sections = new ArrayList<>();
        StringBuilder section = new StringBuilder();
        Locale locale = region;
        for (Matcher tokens = TOKEN.matcher(code); tokens.find(); ) {
            Matcher tag = TAG.matcher(tokens.group());
            if (tokens.group().equals(";")) {
                sections.add(section.toString());
                section.setLength(0);
            } else if (!tag.matches()) {
                section.append(simplified(tokens.group()));
            } else if (!tag.group(1).isEmpty()) {
                section.append('"').append(tag.group(1)).append('"');
            } else if (!SYSTEM_DATE_OR_TIME.matcher(tokens.group()).matches()) {
                locale = language(tag.group(2), region);
            }
        }
        sections.add(section.toString());
        return new FormatCode(sections, locale, regionGuessed);
    }

    private static String simplified(String token) {
        return switch (token.charAt(0)) {
            case '_' -> "";
            case '*' -> " ";
            case '[' -> CONDITION_OR_ELAPSED.matcher(token).matches() ? token : "";
            // Accounting formats pad their dash for zero with ??, where POI would print a 0.
            case '"' -> token.replaceFirst("\\?+$", "");
            default -> token;
        };
    }

    /** A tag is a language's name, or ends in its Windows number. */
    private static Locale language(String tag, Locale otherwise) {
        if (!tag.matches("\\p{XDigit}{3,8}")) {
            return tag.isEmpty() ? otherwise : Locale.forLanguageTag(tag);
        }
        LocaleID known = LocaleID.lookupByLcid(Integer.parseInt(tag.substring(Math.max(0, tag.length() - 4)), 16));
        return known == null ? otherwise : Locale.forLanguageTag(known.getLanguageTag());
    }

    /** Windows writes the year in full, where Java's short pattern may not. */
    private static String shortDate(Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                .replaceAll("y+", "yyyy")
                .replace('M', 'm')
                .replace('\'', '"');
    }
}
