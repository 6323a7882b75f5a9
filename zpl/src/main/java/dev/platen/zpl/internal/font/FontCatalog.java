package dev.platen.zpl.internal.font;

import dev.platen.Settings;
import dev.platen.font.DownloadedFace;
import dev.platen.font.Face;
import dev.platen.font.FontLibrary;
import dev.platen.font.MalformedFontException;
import dev.platen.font.ResidentFamily;
import dev.platen.font.StickFont;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.ObjectStore;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the font that a request means, among the printer's own, those that jobs have downloaded, and installed ones. */
public final class FontCatalog {
    /** The name in a request for the font file that {@code ^A@} has last named. */
    public static final char LAST_FILE = '@';

    /** The name in a request for the symbols of {@code ^GS}. */
    public static final char SYMBOLS = '*';

    private static final FontRequest SCALABLE_DEFAULT = new FontRequest('0', 15, 12);
    private static final int MIN_SCALABLE_DOTS = 10;
    private static final int MAX_MAGNIFICATION = 10;

    /** The height and width of the fonts P to V, which are font 0 at fixed sizes. */
    private static final int[][] PRESET_SIZES = {{20, 18}, {28, 24}, {35, 31}, {40, 35}, {48, 42}, {59, 53}, {80, 71}};

    /** The file in which printers come with Swiss 721, a font with the widths of Liberation Sans. */
    private static final String SWISS_721 = "TT0003M_";

    private final FontLibrary library;
    private final ObjectStore objects;
    private final int resolution;
    private final Map<Character, Optional<Face>> ocrFaces = new HashMap<>();
    private final Map<String, Optional<Face>> installedFaces = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private ObjectName lastFile = ObjectName.parse("", "FNT");

    public FontCatalog(Settings settings, ObjectStore objects, int resolution) {
        this.library = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions());
        this.objects = objects;
        this.resolution = resolution;
    }

    /**
     * Stores a TrueType or OpenType font.
     *
     * @throws CommandException if the file is damaged
     */
    public void download(ObjectName name, byte[] file) {
        try {
            Face face = DownloadedFace.read(name.stem(), file);
            objects.put(name.withExtension("TTF"), new StoredFont(face, new String(file, StandardCharsets.ISO_8859_1)));
        } catch (MalformedFontException e) {
            throw new CommandException(ZplCode.FONT_SUBSTITUTED, "the font cannot be read, as " + e.getMessage());
        }
    }

    /** Makes a letter or digit, or {@link #LAST_FILE}, stand for a font file. */
    public void assign(char letter, String file) {
        ObjectName name = ObjectName.parse(file, "FNT");
        if (letter == LAST_FILE) {
            lastFile = name;
        } else {
            objects.put(FontAssignment.nameOf(letter), new FontAssignment(letter, name));
        }
    }

    /**
     * The font that a job asks for.
     *
     * @param usual the name of the default font, which a printer takes if it lacks the one asked for
     */
    public SizedFont find(FontRequest request, char usual, Reporter reporter) {
        char name = request.name();
        Optional<ObjectName> file = name == LAST_FILE
                ? Optional.of(lastFile)
                : objects.find(FontAssignment.nameOf(name), FontAssignment.class)
                        .map(FontAssignment::file);
        Optional<Face> face = file.flatMap(this::faceOf);
        if (face.isPresent()) {
            return scalable(face.get(), request);
        }
        char own = file.filter(
                        found -> found.drive().equals("Z") && found.stem().length() == 1)
                .map(found -> found.stem().charAt(0))
                .orElse(name);
        char shown = isResident(own) ? own : isResident(usual) ? usual : 'A';
        if (shown != own || (file.isPresent() && !file.get().drive().equals("Z"))) {
            reportOnce(
                    reporter,
                    "no job has stored the font "
                            + file.map(ObjectName::toString).orElse(String.valueOf(name))
                            + " (--preload reads the job that does, and --fonts adds a folder); font " + shown
                            + " stands in, as on a printer");
        }
        if ((shown == 'E' || shown == 'H') && ocrFace(shown).isEmpty()) {
            reportOnce(reporter, library.find(ocrKind(shown)).problem().orElseThrow());
        }
        return resident(new FontRequest(shown, request.height(), request.width()));
    }

    /** One of the printer's own fonts, whatever {@code ^CW} has assigned to its name. */
    public SizedFont resident(FontRequest request) {
        char name = request.name();
        Cell cell = Cell.of(name, resolution);
        if (cell != null) {
            return inCells(cell, request);
        } else if (name == SYMBOLS) {
            FontRequest times = magnification(request, SymbolFace.CELL, SymbolFace.CELL);
            int height = SymbolFace.CELL * times.height();
            SizedFont.Size size = new SizedFont.Size(
                    SymbolFace.CELL * times.width(), height, SymbolFace.BASELINE * times.height(), 0, 0);
            return new SizedFont(SymbolFace.FACE, size, 0, library);
        } else if (name >= 'P' && name <= 'V') {
            int[] size = PRESET_SIZES[name - 'P'];
            FontRequest times = magnification(request, size[0], size[1]);
            return scalable(FontZero.FACE, new FontRequest(name, size[0] * times.height(), size[1] * times.width()));
        }
        return scalable(FontZero.FACE, request);
    }

    private static boolean isResident(char name) {
        return name == '0' || (name >= 'A' && name <= 'H') || (name >= 'P' && name <= 'V');
    }

    /** Jobs call one download .TTF, .TTE or .FNT, so the extension is not compared. */
    private Optional<Face> faceOf(ObjectName file) {
        return objects.find(file.withExtension("TTF"), StoredFont.class)
                .map(StoredFont::face)
                .or(() -> file.drive().equals("Z")
                        ? Optional.empty()
                        : installedFaces.computeIfAbsent(file.stem(), library::named))
                .or(() ->
                        file.stem().equals(SWISS_721) ? Optional.of(ResidentFamily.SANS.regular()) : Optional.empty());
    }

    private SizedFont scalable(Face face, FontRequest asked) {
        FontRequest request = asked.height() == 0 && asked.width() == 0 ? SCALABLE_DEFAULT : asked;
        int height = Math.max(MIN_SCALABLE_DOTS, request.height() > 0 ? request.height() : request.width());
        int width = Math.max(MIN_SCALABLE_DOTS, request.width() > 0 ? request.width() : height);
        int baseline = (int) (FontZero.ASCENT * height);
        return new SizedFont(face, new SizedFont.Size(width, height, baseline, 0, 0), 0, library);
    }

    private SizedFont inCells(Cell cell, FontRequest request) {
        char name = request.name();
        Face source = name == 'E' || name == 'H'
                ? ocrFace(name).orElseGet(StickFont::fixed)
                : name == 'B' ? DotMatrixMetrics.BOLD : DotMatrixMetrics.REGULAR;
        CellFace face = CellFace.of(name, cell, source);
        FontRequest times = magnification(request, cell.height(), cell.width());
        SizedFont.Size size = new SizedFont.Size(
                cell.height() * times.width(),
                cell.height() * times.height(),
                cell.baseline() * times.height(),
                cell.pitch() * times.width(),
                face.penWidth() * Math.min(times.height(), times.width()));
        return new SizedFont(face, size, 0, library);
    }

    /** How many times a cell is magnified each way: the nearest whole number, and alike if only one size is given. */
    private static FontRequest magnification(FontRequest request, int height, int width) {
        int down = factor(request.height(), height);
        int across = factor(request.width(), width);
        return new FontRequest(
                request.name(), request.height() > 0 ? down : across, request.width() > 0 ? across : down);
    }

    private static int factor(int wanted, int cell) {
        return Math.max(1, Math.min(MAX_MAGNIFICATION, Math.round((float) wanted / cell)));
    }

    private Optional<Face> ocrFace(char name) {
        return ocrFaces.computeIfAbsent(
                name, unused -> library.match(ocrKind(name)).face());
    }

    private static FontLibrary.Installed ocrKind(char name) {
        return name == 'E' ? FontLibrary.Installed.OCR_B : FontLibrary.Installed.OCR_A;
    }

    private void reportOnce(Reporter reporter, String message) {
        if (reported.add(message)) {
            reporter.report(ZplCode.FONT_SUBSTITUTED, message);
        }
    }
}
