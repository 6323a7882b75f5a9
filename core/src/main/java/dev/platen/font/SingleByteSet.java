package dev.platen.font;

/** A symbol set that is a plain table. */
final class SingleByteSet extends SymbolSet {
    private final int[] codePoints;

    SingleByteSet(int id, String name, Type type, int[] codePoints) {
        super(id, name, type);
        this.codePoints = codePoints;
    }

    @Override
    public int codePoint(int code) {
        return code >= 0 && code < codePoints.length ? codePoints[code] : UNDEFINED;
    }
}
