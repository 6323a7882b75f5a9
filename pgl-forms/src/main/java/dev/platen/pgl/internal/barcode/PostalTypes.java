package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Encoder;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.PostalPattern;
import dev.platen.barcode.ReadableLine;
import dev.platen.font.Font;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The postal types, whose sizes are set by the postal services. */
final class PostalTypes {
    private static final double BAR = 0.020 * Units.INCH;
    private static final double PITCH = Units.INCH / 22;
    private static final double POSTNET_HEIGHT = 0.125 * Units.INCH;
    private static final double INTELLIGENT_MAIL_HEIGHT = 0.145 * Units.INCH;
    private static final double FOUR_STATE_HEIGHT = 0.2 * Units.INCH;

    /** With {@code X1A}, the bars fit a line at six lines per inch. */
    private static final double LOW_FOUR_STATE_HEIGHT = 0.165 * Units.INCH;

    private static final double FIM_BAR = Units.INCH / 32;
    private static final double FIM_PITCH = Units.INCH / 16;
    private static final int FIM_TENTHS = 6;

    private PostalTypes() {}

    /** The design for a keyword without its punctuation, or null if it names no postal type. */
    static @Nullable BarcodeDesign design(String keyword, BarcodeOptions options) {
        return switch (keyword) {
            case "POSTNET" -> postal(options, POSTNET_HEIGHT, PostalCodes::postnet);
            case "PLANET" -> postal(options, POSTNET_HEIGHT, PostalCodes::planet);
            case "USPS", "IMB" -> postal(options, INTELLIGENT_MAIL_HEIGHT, PostalCodes::intelligentMail);
            case "ROYALBAR" -> fourState(options, options.flag("KIX") ? PostalCodes::kix : PostalCodes::royalMail);
            case "POSTBAR" -> fourState(options, PostalCodes::fourState);
            case "AUSTPOST" -> new Captioned(fourState(options, PostalCodes::australiaPost), null, false);
            case "FIM" -> {
                double height = options.height(FIM_TENTHS, FIM_TENTHS * BarcodeOptions.TENTH);
                yield new BarcodeDesign.Bare(
                        new DataShape('A', 1, false),
                        (data, warnings) -> PostalCodes.fim(data).symbol(FIM_BAR, FIM_PITCH, height));
            }
            default -> null;
        };
    }

    private static BarcodeDesign fourState(BarcodeOptions options, Encoder<PostalPattern> encoder) {
        return postal(options, options.flag("X1A") ? LOW_FOUR_STATE_HEIGHT : FOUR_STATE_HEIGHT, encoder);
    }

    private static BarcodeDesign postal(BarcodeOptions options, double height, Encoder<PostalPattern> encoder) {
        // Label programs write these for every type, though a postal symbol has but one size.
        options.value("X");
        options.value("H");
        return new BarcodeDesign.Bare(
                DataShape.DIGITS, (data, warnings) -> encoder.encode(data).symbol(BAR, PITCH, height));
    }

    /** A postal symbol that can have its data beside it, starting where the bars start. */
    private record Captioned(BarcodeDesign bars, @Nullable Font font, boolean above) implements BarcodeDesign {
        private static final double TEXT_BAND = 2 * Caption.HEIGHT;

        @Override
        public DataShape data() {
            return bars.data();
        }

        @Override
        public BarcodeDesign withCaption(Caption caption, BarcodeWarnings warnings) {
            return new Captioned(bars, caption.suppressed() ? null : caption.font(false, warnings), caption.above());
        }

        @Override
        public DrawnBarcode draw(String data, BarcodeWarnings warnings) throws BarcodeDataException {
            DrawnBarcode drawn = bars.draw(data, warnings);
            if (font == null) {
                return drawn;
            }
            double height = drawn.extent().height() + TEXT_BAND;
            ReadableLine line = new ReadableLine(font, above ? Caption.HEIGHT : height);
            List<Mark> marks =
                    new ArrayList<>(Marks.transformed(drawn.marks(), Transform.translation(0, above ? TEXT_BAND : 0)));
            marks.add(line.centred(data, line.width(data) / 2, Paint.BLACK));
            return new DrawnBarcode(marks, new Box(0, 0, Math.max(drawn.extent().width(), line.width(data)), height));
        }
    }
}
