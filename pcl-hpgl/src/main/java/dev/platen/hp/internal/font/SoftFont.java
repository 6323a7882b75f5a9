package dev.platen.hp.internal.font;

import dev.platen.DiagnosticCode;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.LazyFace;
import dev.platen.font.MalformedFontException;
import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;
import dev.platen.page.Marks;
import dev.platen.spi.recovery.CodedFace;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A downloaded bitmap or TrueType font. A character is kept as it was sent and decoded when it first prints, on the
 * interpreter's thread, so renderers only ever see finished glyphs.
 */
final class SoftFont extends GlyphCache implements AvailableFont, GlyphSource {
    private static final int BLOCK_SIZE = 32_767;
    /** What a table of glyphs or a character costs besides its data. */
    private static final int TABLE_OVERHEAD = 4096;

    private static final int CHARACTER_OVERHEAD = 128;
    private static final int COPY_COST_PER_CHARACTER = 16;

    private final FontHeader header;
    private final SymbolSet ownSet;
    private final FontMemory memory;
    private final FontReporter reporter;
    private final @Nullable TrueTypeCharacters trueType;
    /** By character code; from 65,536 up, TrueType glyphs that have no code, by their ID. */
    private final Map<Integer, Download> downloads = new TreeMap<>();

    private final Map<Integer, Download> byGlyphId = new HashMap<>();
    private final Map<Integer, Integer> codesByCodePoint = new HashMap<>();
    private final Map<Integer, Glyph> verticalGlyphs = new HashMap<>();
    private final BitSet damagedCodes = new BitSet(0);
    private final Face face = new SoftFace();
    private @Nullable Download open;
    private long charged;
    private boolean released;
    private boolean reportedMissing;

    /** The blocks of one character, joined, and the memory that it holds with its decoded glyph. */
    private static final class Download extends ByteArrayOutputStream {
        private long cost;
        private int glyphId;

        ByteBuffer data() {
            return ByteBuffer.wrap(buf, 0, count).slice();
        }
    }

    /** Takes the symbol set that the header names, if it is known. */
    SoftFont(FontHeader header, @Nullable SymbolSet symbolSet, FontMemory memory, FontReporter reporter)
            throws MalformedFontException {
        this(
                header,
                symbolSet != null
                        ? symbolSet
                        : UserSymbolSets.unknown(header.traits().symbolSet()),
                header.isTrueType() ? new TrueTypeCharacters(header) : null,
                memory,
                reporter);
    }

    private SoftFont(
            FontHeader header,
            SymbolSet ownSet,
            @Nullable TrueTypeCharacters trueType,
            FontMemory memory,
            FontReporter reporter) {
        this.header = header;
        this.ownSet =
                header.isBound() ? ownSet : SymbolSet.byId(SymbolSet.UNICODE).orElseThrow();
        this.trueType = trueType;
        this.memory = memory;
        this.reporter = reporter;
        charge(header.bytes().length + (long) TABLE_OVERHEAD);
    }

    SoftFont copy() {
        // Never given back: six bytes ask for a copy, so only this bounds the time that copying can take.
        memory.charge((long) COPY_COST_PER_CHARACTER * downloads.size());
        SoftFont copy = new SoftFont(header, ownSet, trueType, memory, reporter);
        downloads.forEach(
                (key, download) -> copy.define(Math.min(key, TrueTypeCharacters.NO_CODE), download.toByteArray()));
        return copy;
    }

    void define(int code, byte[] block) {
        try {
            if (block.length >= 2 && block[1] != 0) {
                extend(block);
            } else {
                start(code, block);
            }
        } catch (MalformedFontException e) {
            damagedCodes.set(code);
            report(FontCode.MALFORMED, code, e.getMessage(), "ignored");
        }
    }

    private void start(int code, byte[] block) throws MalformedFontException {
        open = null;
        Download download = new Download();
        int key = code;
        if (trueType == null) {
            BitmapCharacter.check(ByteBuffer.wrap(block));
        } else {
            download.glyphId = TrueTypeCharacters.glyphId(ByteBuffer.wrap(block));
            key = code == TrueTypeCharacters.NO_CODE ? code + 1 + download.glyphId : code;
            byGlyphId.put(download.glyphId, download);
        }
        delete(key);
        charge(download, block.length + (long) CHARACTER_OVERHEAD);
        download.writeBytes(block);
        downloads.put(key, download);
        codesByCodePoint.put(ownSet.codePoint(code), code);
        open = download;
    }

    private void extend(byte[] block) throws MalformedFontException {
        if (open == null) {
            throw new MalformedFontException("it continues no character");
        }
        charge(open, block.length);
        open.write(block, 2, block.length - 2);
    }

    void delete(int key) {
        Download old = downloads.remove(key);
        if (old != null) {
            charge(-old.cost);
            byGlyphId.remove(old.glyphId, old);
        }
        if (key <= TrueTypeCharacters.NO_CODE) {
            forget(key);
        }
        verticalGlyphs.clear();
        open = null;
    }

    /** The font has been deleted, and no longer counts against the limit. Pages keep it alive, so it drops its glyphs. */
    void release() {
        memory.charge(-charged);
        released = true;
        forgetAll();
        verticalGlyphs.clear();
    }

    @Override
    @Nullable
    Glyph load(int code) {
        Download download = downloads.get(code);
        if (download == null && code != ' ' && damagedCodes.get(code)) {
            report(FontCode.CHARACTER_LOST, code, "its download could not be read", "a space is left");
            return null;
        }
        if (download == null && trueType != null && code != ' ') {
            int galley = trueType.galleyCharacter(code);
            download = galley == TrueTypeCharacters.NO_CODE ? byGlyphId.get(0) : downloads.get(galley);
        }
        if (download == null && code > ' ' && !reportedMissing) {
            reportedMissing = true;
            reporter.report(
                    FontCode.MISSING_CHARACTER,
                    "character " + code + " of the font " + header.name() + " was never downloaded; a space is left");
        }
        return download == null ? null : decode(code, download);
    }

    private @Nullable Glyph decode(int code, Download download) {
        open = null;
        try {
            LazyFace.Design design;
            if (trueType == null) {
                BitmapCharacter bitmap = new BitmapCharacter(download.data(), header);
                charge(download, bitmap.decodedSize());
                design = bitmap.decode();
                if (bitmap.wasCutShort()) {
                    report(FontCode.MALFORMED, code, "its bitmap is cut short", "the rows that came are printed");
                }
            } else {
                design = trueType.decode(download.data(), this::characterOfGlyph);
                charge(download, Marks.heapBytes(design.shape()));
            }
            int codePoint = ownSet.codePoint(code);
            return new Glyph(code, codePoint < 0 ? Glyph.UNKNOWN : codePoint, design.advance(), design.shape());
        } catch (MalformedFontException e) {
            report(FontCode.CHARACTER_LOST, code, e.getMessage(), "a space is left");
            return null;
        }
    }

    private @Nullable ByteBuffer characterOfGlyph(int glyphId) {
        Download download = byGlyphId.get(glyphId);
        return download == null ? null : download.data();
    }

    @Override
    public @Nullable Glyph verticalGlyph(int code) {
        Download upright = downloads.get(code);
        Download vertical =
                upright == null || trueType == null ? null : byGlyphId.get(trueType.verticalGlyphId(upright.data()));
        return vertical == null ? glyph(code) : verticalGlyphs.computeIfAbsent(code, key -> decode(key, vertical));
    }

    @Override
    public double rotationDescender() {
        return trueType == null ? 0 : trueType.rotationDescender().orElse(GlyphSource.super.rotationDescender());
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    public FontRequest traits() {
        return header.traits();
    }

    @Override
    public boolean isScalable() {
        return trueType != null;
    }

    @Override
    public boolean isBound() {
        return header.isBound();
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        return header.supports(symbolSet);
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        SelectedFont.Metrics metrics = header.metrics();
        Font font = Font.of(face, isScalable() ? metrics.size(request, traits().proportional()) : header.bitmapSize());
        return isBound()
                ? new SelectedFont(this, request, this, header.type(), font, metrics)
                : new SelectedFont(this, request, new UnboundGlyphs(this, symbolSet), symbolSet.type(), font, metrics);
    }

    @Override
    public void writeDefinition(EscapeWriter pcl) {
        pcl.data(")s", header.bytes());
        downloads.forEach((key, download) -> {
            byte[] data = download.toByteArray();
            pcl.command("*c" + Math.min(key, TrueTypeCharacters.NO_CODE) + "E");
            for (int at = 2; at < data.length; at += BLOCK_SIZE - 2) {
                byte[] block = Arrays.copyOfRange(data, at - 2, Math.min(data.length, at - 2 + BLOCK_SIZE));
                block[0] = data[0];
                block[1] = (byte) (at == 2 ? 0 : 1);
                pcl.data("(s", block);
            }
        });
    }

    private void report(DiagnosticCode kind, int code, @Nullable String fault, String outcome) {
        reporter.report(
                kind,
                "character " + code + " of the font " + header.name() + " is damaged, as " + fault + "; " + outcome);
    }

    private void charge(Download download, long bytes) {
        charge(bytes);
        download.cost += bytes;
    }

    private void charge(long bytes) {
        if (!released) {
            memory.charge(bytes);
            charged += bytes;
        }
    }

    /** Only its name and cap height may be asked for by another thread than the interpreter's. */
    private final class SoftFace implements CodedFace {
        @Override
        public String name() {
            return header.name();
        }

        @Override
        public @Nullable Glyph glyph(int codePoint) {
            Integer code = codesByCodePoint.get(codePoint);
            return code == null ? null : SoftFont.this.glyph(code);
        }

        @Override
        public double capHeight() {
            return header.capHeight();
        }

        @Override
        public int characterInTables(Glyph glyph) {
            Download download = downloads.get(glyph.index());
            return trueType == null || download == null ? Glyph.UNKNOWN : trueType.character(download.glyphId);
        }
    }
}
