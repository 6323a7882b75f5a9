package dev.platen.cli.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.format.CellTextFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.LocaleUtil;

/** Shows values in one number format, as a sheet does in a column that is wide enough. */
final class CellFormatter {
    /** A spreadsheet keeps 15 digits of a number. A longer one has lost its end. */
    private static final int MAX_DIGITS = 15;

    /** The General format rounds a fraction to 11 characters, one of which is its decimal point. */
    private static final int GENERAL_DIGITS = 10;

    private static final Pattern GENERAL = Pattern.compile("(?i)general(?=[^\"]*(\"[^\"]*\"[^\"]*)*$)");
    private static final Pattern DATE = Pattern.compile("^[^\\[]*[ymdhs][^\\[]*$");
    private static final Pattern NEGATIVE_ZERO = Pattern.compile("-[^1-9]*0[^1-9]*");
    private static final int TEXT_SECTION = 3;

    private final FormatCode code;
    private final boolean date1904;
    private final String forNumbers;
    private final String forText;
    private final boolean isDate;
    private final Map<String, CellFormat> formats = new HashMap<>();

    CellFormatter(FormatCode code, boolean date1904) {
        this.code = code;
        this.date1904 = date1904;
        List<String> sections = code.sections();
        String last = sections.get(sections.size() - 1);
        boolean hasText =
                sections.size() > TEXT_SECTION || FormatCode.symbols(last).contains("@");
        forText = hasText ? last : "@";
        List<String> numeric = hasText ? sections.subList(0, sections.size() - 1) : sections;
        forNumbers = numeric.isEmpty()
                ? "General"
                : numeric.stream()
                        .map(section -> section.isEmpty() ? "\" \"" : section)
                        .collect(Collectors.joining(";"));
        isDate = DATE.matcher(FormatCode.symbols(forNumbers).replaceAll("\\[[<>=][^]]*]", ""))
                .matches();
    }

    SheetCell text(String value) {
        return SheetCell.of(forText.equals("@") ? value : new CellTextFormatter(forText).format(value));
    }

    /** A date, a time or both, which the strict format stores as ISO 8601. */
    SheetCell isoDate(String value) {
        String local = value.replaceFirst("^T|Z$", "");
        if (!local.contains("-")) {
            return number(LocalTime.parse(local).toNanoOfDay() / (DateUtil.DAY_MILLISECONDS * 1e6));
        }
        LocalDateTime time = local.contains("T")
                ? LocalDateTime.parse(local)
                : LocalDate.parse(local).atStartOfDay();
        return isDate ? number(DateUtil.getExcelDate(time, date1904)) : SheetCell.of(value);
    }

    SheetCell number(double value) {
        BigDecimal general = general(value);
        if (forNumbers.equalsIgnoreCase("General")) {
            return SheetCell.of(plain(general));
        }
        try {
            String text = formatted(value, general).strip().replaceAll(" {2,}", " ");
            return new SheetCell(text, code.regionGuessed() ? SheetCell.Doubt.REGIONAL_DATE : SheetCell.Doubt.NONE);
        } catch (RuntimeException e) {
            // POI has no exception of its own for a format that it cannot parse, or for a date before 1900.
            return new SheetCell(plain(general), SheetCell.Doubt.UNUSABLE_FORMAT);
        }
    }

    private String formatted(double value, BigDecimal general) {
        // POI knows General only on its own, and not beside text as in: General" kg".
        String digits = general.scale() > 0 ? "0." + "0".repeat(general.scale()) : "0";
        String pattern = GENERAL.matcher(forNumbers).replaceAll(digits);
        // A sheet's times have no zone, so none may shift them or leave out an hour for daylight saving.
        LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
        CellFormat format = formats.computeIfAbsent(pattern, key -> CellFormat.getInstance(code.locale(), key));
        if (!isDate) {
            // A sum that should be zero may be a little below it, and a sheet shows no -0.00.
            String text = format.apply(value).text;
            return NEGATIVE_ZERO.matcher(text).matches() && value < 0 ? format.apply(-value).text : text;
        }
        boolean wholeSeconds = !forNumbers.contains("s.0");
        return format.apply(DateUtil.getJavaCalendar(value, date1904, LocaleUtil.TIMEZONE_UTC, wholeSeconds)
                        .getTime())
                .text;
    }

    /** Unlike a sheet, this keeps every digit of a long whole number, which is usually an article's code. */
    private static BigDecimal general(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(MAX_DIGITS));
        int wholeDigits = exact.precision() - exact.scale();
        return exact.setScale(Math.max(0, GENERAL_DIGITS - wholeDigits), RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private String plain(BigDecimal number) {
        boolean lostDigits = number.precision() - number.scale() > MAX_DIGITS;
        String text = lostDigits ? number.toString() : number.toPlainString();
        return text.replace('.', DecimalFormatSymbols.getInstance(code.locale()).getDecimalSeparator());
    }
}
