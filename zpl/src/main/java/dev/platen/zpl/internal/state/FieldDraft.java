package dev.platen.zpl.internal.state;

import dev.platen.page.Rotation;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.field.Counter;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.field.Origin;
import dev.platen.zpl.internal.font.FontCatalog;
import dev.platen.zpl.internal.font.FontRequest;
import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import dev.platen.zpl.internal.text.Direction;
import dev.platen.zpl.internal.text.TextBlock;
import dev.platen.zpl.internal.text.TextContent;
import dev.platen.zpl.internal.text.TextLayout;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The field that is being described, up to its {@code ^FS}. Its commands may come in any order. */
public final class FieldDraft {
    private @Nullable Origin origin;
    private @Nullable FieldContent content;
    private @Nullable SizedFont font;
    private @Nullable Rotation rotation;
    private @Nullable String data;
    private @Nullable Command source;
    private @Nullable Character hexIndicator;
    private @Nullable Character insertIndicator;
    private @Nullable Counter counter;
    private @Nullable TextLayout block;
    private Direction direction = Direction.HORIZONTAL;
    private int gap;
    private int number = LabelField.UNNUMBERED;
    private boolean isReversed;
    private boolean isVariable;
    private boolean hasLostPart;

    /** Whether the field has all that it needs to print, so that a new origin must belong to the next field. */
    public boolean isComplete() {

        return origin != null && (data != null || number != LabelField.UNNUMBERED || isGraphic());
    }

    public void setOrigin(Origin origin) {
        this.origin = origin;
    }

    /** Makes the field a barcode, shape or picture. Without content it is text. */
    public void setContent(FieldContent newContent, Command command) {
        hasLostPart |= isGraphic();
        content = newContent;
        source = data == null ? command : source;
    }

    /** The font that {@code ^A} has chosen for this field. */
    public Optional<SizedFont> font() {
        return Optional.ofNullable(font);
    }

    public void setFont(SizedFont font) {
        this.font = font;
    }

    /** Turns the field's text. Without this it follows {@code ^FW}. */
    public void setRotation(Rotation rotation) {
        this.rotation = rotation;
    }

    public void followDefaultRotation() {
        rotation = null;
    }

    public boolean isRightJustified() {
        return origin != null && origin.isRightJustified();
    }

    public void setBlock(TextLayout block) {
        this.block = block;
    }

    /** Sets which way the characters follow one another, and the further dots between them. */
    public void setDirection(Direction newDirection, int newGap) {
        direction = newDirection;
        gap = newGap;
    }

    /** Gives the field its data, with one byte to a character. */
    public void setData(String bytes, Command command) {
        hasLostPart |= hasData();
        data = bytes;
        source = command;
        isVariable = command.key().equals("^FV");
    }

    public void setNumber(int newNumber, Command command) {
        number = newNumber;
        source = source == null ? command : source;
    }

    public void setHexIndicator(char indicator) {
        hexIndicator = indicator;
    }

    public void setInsertIndicator(char indicator) {
        insertIndicator = indicator;
    }

    public void setCounter(Counter counter) {
        this.counter = counter;
    }

    public void reverse() {
        isReversed = true;
    }

    /** Adds the field to a format, unless it has neither content nor data. */
    void addTo(Format format, FieldDefaults defaults, FontCatalog fonts, JobContext job) {
        if (source == null) {
            return;
        }
        Reporter reporter = Reporter.of(job, source);
        if (hasLostPart) {
            reporter.report(
                    ZplCode.SKIPPED, "two fields have no ^FS between them; only one of them prints, as on a printer");
        }
        FieldData bytes = new FieldData(data == null ? "" : data, defaults.characterSet());
        FieldValue value = new FieldValue(bytes, hexIndicator, counter, insertIndicator);
        if (number != LabelField.UNNUMBERED && data != null) {
            boolean isOnlyData = origin == null && content == null;
            format.setNumbered(number, value, source, isOnlyData);
            if (isOnlyData) {
                return;
            }
        }
        format.add(new LabelField(
                origin != null ? origin : defaults.origin(0, 0, false, false),
                content != null ? content : text(defaults, fonts, reporter),
                data != null ? value : null,
                number,
                isReversed || defaults.isReversed(),
                isVariable,
                source));
        if (isGraphic() && hasData()) {
            // A picture is complete without its ^FS, so data after it is a field of its own that has no origin.
            origin = null;
            content = null;
            hasLostPart = false;
            addTo(format, defaults, fonts, job);
        }
        if (number != LabelField.UNNUMBERED && hexIndicator != null) {
            format.setHexIndicator(number, hexIndicator);
        }
    }

    private boolean hasData() {
        return data != null && !data.isBlank();
    }

    private boolean isGraphic() {
        return content != null && content.dataKind().isEmpty();
    }

    private FieldContent text(FieldDefaults defaults, FontCatalog fonts, Reporter reporter) {
        SizedFont chosen = font != null ? font : fonts.find(defaults.font(), FontRequest.POWER_UP.name(), reporter);
        return new TextContent(
                chosen.withGap(gap),
                rotation != null ? rotation : defaults.rotation(),
                block != null ? block : direction,
                defaults.isBidirectional() || block instanceof TextBlock);
    }
}
