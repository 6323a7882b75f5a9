package dev.platen.zpl.internal.state;

import dev.platen.page.Rotation;
import dev.platen.zpl.internal.field.CharacterSet;
import dev.platen.zpl.internal.field.Origin;
import dev.platen.zpl.internal.font.FontRequest;
import dev.platen.zpl.internal.syntax.Parameters;

/** The settings that apply to each later field. They last from one format to the next. */
public final class FieldDefaults {
    private int homeX;
    private int homeY;
    private Rotation rotation = Rotation.NONE;
    private boolean isRightJustified;
    private boolean isReversed;
    private FontRequest font = FontRequest.POWER_UP;
    private BarcodeDefaults barcode = BarcodeDefaults.POWER_UP;
    private CharacterSet characterSet = CharacterSet.DEFAULT;
    private LengthUnit unit = LengthUnit.DOT;
    private String asianTable = "";
    private boolean isBidirectional;

    FieldDefaults copy() {
        FieldDefaults copy = new FieldDefaults();
        copy.homeX = homeX;
        copy.homeY = homeY;
        copy.rotation = rotation;
        copy.isRightJustified = isRightJustified;
        copy.isReversed = isReversed;
        copy.font = font;
        copy.barcode = barcode;
        copy.characterSet = characterSet;
        copy.unit = unit;
        copy.asianTable = asianTable;
        copy.isBidirectional = isBidirectional;
        return copy;
    }

    /** The commands that bring a printer to these settings. The unit comes last, since the rest are in dots. */
    String commands() {
        return ("^LH" + homeX + "," + homeY)
                + ("^FW" + Parameters.letterOf(rotation) + (isRightJustified ? ",1" : ",0"))
                + (isReversed ? "^LRY" : "^LRN")
                + ("^CF" + font.name() + "," + font.height() + "," + font.width())
                + ("^BY" + barcode.module() + "," + barcode.ratio() + "," + barcode.height())
                + (asianTable.isEmpty() ? "" : "^SE" + asianTable)
                + (isBidirectional ? "^PA0,1" : "^PA0,0")
                + characterSet.command()
                + unit.command();
    }

    /** The origin at a distance from the label's home. A coordinate that follows the last text stays as it is. */
    public Origin origin(int x, int y, boolean isBaseline, boolean rightJustified) {
        return new Origin(
                x == Origin.AFTER_TEXT ? x : homeX + x,
                y == Origin.AFTER_TEXT ? y : homeY + y,
                isBaseline,
                rightJustified);
    }

    public int homeX() {
        return homeX;
    }

    public int homeY() {
        return homeY;
    }

    public void setHome(int x, int y) {
        homeX = x;
        homeY = y;
    }

    public Rotation rotation() {
        return rotation;
    }

    public void setRotation(Rotation rotation) {
        this.rotation = rotation;
    }

    public boolean isRightJustified() {
        return isRightJustified;
    }

    public void setRightJustified(boolean rightJustified) {
        isRightJustified = rightJustified;
    }

    public boolean isReversed() {
        return isReversed;
    }

    public void setReversed(boolean reversed) {
        isReversed = reversed;
    }

    public FontRequest font() {
        return font;
    }

    public void setFont(FontRequest font) {
        this.font = font;
    }

    public BarcodeDefaults barcode() {
        return barcode;
    }

    public void setBarcode(BarcodeDefaults barcode) {
        this.barcode = barcode;
    }

    public CharacterSet characterSet() {
        return characterSet;
    }

    public void setCharacterSet(CharacterSet characterSet) {
        this.characterSet = characterSet;
    }

    /** The name of the encoding table for the Asian character sets, or empty. */
    public String asianTable() {
        return asianTable;
    }

    public void setAsianTable(String asianTable) {
        this.asianTable = asianTable;
    }

    public boolean isBidirectional() {
        return isBidirectional;
    }

    public void setBidirectional(boolean bidirectional) {
        isBidirectional = bidirectional;
    }

    public LengthUnit unit() {
        return unit;
    }

    public void setUnit(LengthUnit unit) {
        this.unit = unit;
    }
}
