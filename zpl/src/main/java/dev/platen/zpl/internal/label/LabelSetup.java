package dev.platen.zpl.internal.label;

/** The settings that apply to a label as a whole. They last from one format to the next. */
public final class LabelSetup {
    /** For a width or length that the job has not set. */
    public static final int UNSET = 0;

    private int width = UNSET;
    private int length = UNSET;
    private int shiftLeft;
    private int shiftDown;
    private boolean isInverted;
    private boolean isMirrored;
    private boolean isHalfDensity;

    public LabelSetup copy() {
        LabelSetup copy = new LabelSetup();
        copy.width = width;
        copy.length = length;
        copy.shiftLeft = shiftLeft;
        copy.shiftDown = shiftDown;
        copy.isInverted = isInverted;
        copy.isMirrored = isMirrored;
        copy.isHalfDensity = isHalfDensity;
        return copy;
    }

    /** The commands that bring a printer to these settings. */
    public String commands() {
        return (width == UNSET ? "" : "^PW" + width)
                + (length == UNSET ? "" : "^LL" + length)
                + ("^LS" + shiftLeft + "^LT" + shiftDown)
                + (isInverted ? "^POI" : "^PON")
                + (isMirrored ? "^PMY" : "^PMN")
                + (isHalfDensity ? "^JMB" : "^JMA");
    }

    public int width() {
        return width;
    }

    public void setWidth(int dots) {
        width = dots;
    }

    public int length() {
        return length;
    }

    public void setLength(int dots) {
        length = dots;
    }

    public int shiftLeft() {
        return shiftLeft;
    }

    public void setShiftLeft(int dots) {
        shiftLeft = dots;
    }

    public int shiftDown() {
        return shiftDown;
    }

    public void setShiftDown(int dots) {
        shiftDown = dots;
    }

    public boolean isInverted() {
        return isInverted;
    }

    public void setInverted(boolean inverted) {
        isInverted = inverted;
    }

    public boolean isMirrored() {
        return isMirrored;
    }

    public void setMirrored(boolean mirrored) {
        isMirrored = mirrored;
    }

    public boolean isHalfDensity() {
        return isHalfDensity;
    }

    public void setHalfDensity(boolean halfDensity) {
        isHalfDensity = halfDensity;
    }
}
