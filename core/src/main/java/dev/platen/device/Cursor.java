package dev.platen.device;

/** Where the next character goes, in page units of the device's {@linkplain Device#frame() frame}. */
public final class Cursor {
    private double x;
    private double y;

    Cursor() {}

    public double x() {
        return x;
    }

    /** The baseline. */
    public double y() {
        return y;
    }

    public void setX(double x) {
        this.x = x;
    }

    public void setY(double y) {
        this.y = y;
    }

    public void moveTo(double x, double y) {
        this.x = x;
        this.y = y;
    }
}
