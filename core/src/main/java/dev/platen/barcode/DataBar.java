package dev.platen.barcode;

import uk.org.okapibarcode.backend.Composite;
import uk.org.okapibarcode.backend.Composite.LinearEncoding;
import uk.org.okapibarcode.backend.DataBar14;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.DataBarLimited;

/**
 * GS1 DataBar (ISO/IEC 24724) and the composite symbols (ISO/IEC 24723). The modules of the matrix are square.
 *
 * @param barModules the height of a row of bars in modules; the rows of {@link Kind#STACKED} have their own
 * @param segments how many segments a row of {@link Kind#EXPANDED} has: an even number from 2 to 22
 */
public record DataBar(Kind kind, int barModules, int segments) {
    /** An expanded symbol of this many segments to a row is never stacked. */
    public static final int MAX_SEGMENTS = 22;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MAX_SEGMENTS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int MOST_SEGMENTS = MAX_SEGMENTS;

    /** The linear part. Those from {@link #UPC_A} on exist only under a composite part. */
    public enum Kind {
        /** An item number in one row. */
        OMNIDIRECTIONAL,
        /** An item number in two low rows. */
        STACKED,
        /** An item number in two rows of full height. */
        STACKED_OMNIDIRECTIONAL,
        /** An item number that starts with 0 or 1, in a narrower row. */
        LIMITED,
        /** Any element strings, in one row or several. */
        EXPANDED,
        /** UPC-A under a composite part. */
        UPC_A,
        /** UPC-E under a composite part. */
        UPC_E,
        /** EAN-13 under a composite part. */
        EAN_13,
        /** EAN-8 under a composite part. */
        EAN_8,
        /** GS1-128 under a CC-A or CC-B part. */
        GS1_128,
        /** GS1-128 under a CC-C part. */
        GS1_128_LARGE
    }

    /**
     * Encodes a symbol.
     *
     * @param linear an item number without its check digit, or element strings where the kind takes them
     * @param composite element strings, or nothing
     */
    public ModuleMatrix encode(String linear, String composite) throws BarcodeDataException {
        return encode(linear, composite, 1);
    }

    /** Encodes a symbol whose rows of separator pattern are this many modules high, except within an expanded one. */
    public ModuleMatrix encode(String linear, String composite, int separatorModules) throws BarcodeDataException {
        if (!composite.isEmpty()) {
            return composite(linear, composite, separatorModules);
        }
        return switch (kind) {
            case OMNIDIRECTIONAL -> itemNumber(DataBar14.Mode.LINEAR, linear, separatorModules);
            case STACKED -> itemNumber(DataBar14.Mode.STACKED, linear, separatorModules);
            case STACKED_OMNIDIRECTIONAL -> itemNumber(DataBar14.Mode.OMNI, linear, separatorModules);
            case LIMITED -> encode(Symbology.DATABAR_LIMITED, new DataBarLimited(), linear);
            case EXPANDED -> {
                DataBarExpanded encoder = new DataBarExpanded();
                encoder.setStacked(isStackedExpanded());
                if (isStackedExpanded()) {
                    encoder.setPreferredColumns(segments / 2);
                }
                yield encode(Symbology.DATABAR_EXPANDED, encoder, linear);
            }
            default ->
                throw new BarcodeDataException(BarcodeDataException.Fault.LENGTH, "the composite part is missing");
        };
    }

    private ModuleMatrix itemNumber(DataBar14.Mode mode, String linear, int separatorModules)
            throws BarcodeDataException {
        DataBar14 encoder = new DataBar14(mode);
        encoder.setSeparatorHeight(separatorModules);
        return encode(Symbology.DATABAR, encoder, linear);
    }

    private ModuleMatrix encode(Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String linear)
            throws BarcodeDataException {
        encoder.setBarHeight(barModules);
        String content = content(symbology, linear);
        return Okapi.matrix(symbology, reported(content), Okapi.encode(symbology, encoder, content));
    }

    private ModuleMatrix composite(String linear, String composite, int separatorModules) throws BarcodeDataException {
        Symbology symbology = Symbology.GS1_COMPOSITE;
        Composite encoder = new Composite();
        encoder.setBarHeight(barModules);
        encoder.setSeparatorHeight(separatorModules);
        encoder.setSymbology(linearEncoding());
        String content = content(symbology, linear);
        encoder.setLinearContent(content);
        if (kind == Kind.GS1_128_LARGE) {
            encoder.setPreferredMode(Composite.CompositeMode.CC_C);
        } else if (isStackedExpanded()) {
            encoder.setPreferredColumns(segments / 2);
        }
        String elements = Gs1.bracketed(composite);
        Okapi.encode(symbology, encoder, elements);
        return Okapi.matrix(symbology, reported(content) + "|" + parenthesised(elements), encoder);
    }

    private LinearEncoding linearEncoding() {
        return switch (kind) {
            case OMNIDIRECTIONAL -> LinearEncoding.DATABAR_14;
            case STACKED -> LinearEncoding.DATABAR_14_STACK;
            case STACKED_OMNIDIRECTIONAL -> LinearEncoding.DATABAR_14_STACK_OMNI;
            case LIMITED -> LinearEncoding.DATABAR_LIMITED;
            case EXPANDED ->
                isStackedExpanded() ? LinearEncoding.DATABAR_EXPANDED_STACK : LinearEncoding.DATABAR_EXPANDED;
            case UPC_A -> LinearEncoding.UPCA;
            case UPC_E -> LinearEncoding.UPCE;
            case EAN_13, EAN_8 -> LinearEncoding.EAN;
            case GS1_128, GS1_128_LARGE -> LinearEncoding.CODE_128;
        };
    }

    private boolean isStackedExpanded() {
        return kind == Kind.EXPANDED && segments < MAX_SEGMENTS;
    }

    /** The linear data as the library takes it. */
    private String content(Symbology symbology, String linear) throws BarcodeDataException {
        DataRules.requireAtMost(symbology, linear, DataRules.MAX_LINEAR_LENGTH);
        return switch (kind) {
            case EXPANDED, GS1_128, GS1_128_LARGE -> Gs1.bracketed(linear);
            case UPC_E -> RetailCodes.compressed(linear);
            case UPC_A -> digits(symbology, linear, 11);
            case EAN_13 -> digits(symbology, linear, 12);
            case EAN_8 -> digits(symbology, linear, 7);
            default -> digits(symbology, "0".repeat(Math.max(0, 13 - linear.length())) + linear, 13);
        };
    }

    private static String digits(Symbology symbology, String linear, int count) throws BarcodeDataException {
        DataRules.requireDigitCount(symbology, linear, count);
        return linear;
    }

    /** The linear data for people: element strings with their AIs in parentheses. */
    private static String reported(String content) {
        boolean itemNumber = content.length() == 13 && DataRules.digitRun(content, 0) == 13;
        return itemNumber ? "(01)" + content + CheckDigits.modulo10(content) : parenthesised(content);
    }

    private static String parenthesised(String bracketed) {
        return bracketed.replace('[', '(').replace(']', ')');
    }
}
