package dev.platen.cli.internal.workbook;

import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An .xlsx file (ECMA-376, part 1, chapter 18). Its formats and shared strings are held in memory, and its rows are not. */
public final class Workbook implements AutoCloseable {
    /** A worksheet, and the path of its XML in the file. */
    public record Sheet(String name, boolean hidden, String path) {}

    private record Relationship(String type, String path) {}

    private final String name;
    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormatter> styles = new ArrayList<>();
    private final @Nullable Locale region;
    private boolean date1904;
    private boolean uncalculated;

    private Workbook(String name, ZipFile zip, @Nullable Locale region) {
        this.name = name;
        this.zip = zip;
        this.region = region;
    }

    /**
     * Opens a temporary copy of a workbook, and deletes it so that it lasts only while it is open.
     *
     * @param region whose separators and dates to use, if the user has said
     * @throws FileProblem if it is something else, or is damaged
     */
    public static Workbook open(String name, Path file, @Nullable Locale region) throws IOException {
        Workbook book;
        try {
            book = new Workbook(name, new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE), region);
        } catch (ZipException e) {
            throw damaged(name, e);
        }
        try {
            book.readParts();
            return book;
        } catch (FileProblem e) {
            book.close();
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            book.close();
            throw damaged(name, e);
        }
    }

    /** The worksheets, in the order of their tabs. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** Hands over a sheet's rows for as long as {@code more} returns true. */
    public void read(Sheet sheet, Predicate<SheetRow> more) throws IOException {
        try (XmlPart part = new XmlPart(zip, sheet.path())) {
            new SheetReader(part, strings, styles, uncalculated).read(more);
        } catch (XMLStreamException | ZipException e) {
            throw damaged(name, e);
        }
    }

    /** A sheet's merged cells. They are listed after its rows, so finding them takes a pass of its own. */
    public MergedCells mergedCells(Sheet sheet) throws IOException {
        try (XmlPart part = new XmlPart(zip, sheet.path())) {
            return new MergedCells(part);
        } catch (XMLStreamException | ZipException e) {
            throw damaged(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void readParts() throws IOException, XMLStreamException {
        String main = zip.getEntry("_rels/.rels") == null ? "" : pathOf("officeDocument", relationships(""));
        if (!main.endsWith(".xml") || !readSheets(main)) {
            throw FileProblem.refused(
                    name, "is an archive or a document, but not an .xlsx workbook; save the sheet as .xlsx or CSV");
        }
        Map<String, Relationship> parts = relationships(main);
        if (!pathOf("sharedStrings", parts).isEmpty()) {
            readStrings(pathOf("sharedStrings", parts));
        }
        if (!pathOf("styles", parts).isEmpty()) {
            readStyles(pathOf("styles", parts));
        }
        if (styles.isEmpty()) {
            styles.add(new CellFormatter(FormatCode.of(0, null, region), date1904));
        }
    }

    /** Returns whether the main part is that of a workbook. */
    private boolean readSheets(String main) throws IOException, XMLStreamException {
        try (XmlPart part = new XmlPart(zip, main)) {
            if (!part.nextWithin(0) || !part.is("workbook")) {
                return false;
            }
            Map<String, Relationship> parts = relationships(main);
            while (part.nextWithin(0)) {
                date1904 |= part.is("workbookPr") && part.flag("date1904");
                uncalculated |= part.is("calcPr") && part.flag("fullCalcOnLoad");
                Relationship target = part.is("sheet") ? parts.get(part.attribute("id")) : null;
                if (target != null && target.type().equals("worksheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(part.attribute("state"));
                    sheets.add(new Sheet(part.attribute("name"), hidden, target.path()));
                }
            }
            return true;
        }
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        try (XmlPart part = new XmlPart(zip, path)) {
            while (part.next("si")) {
                strings.add(part.richText());
            }
        }
    }

    private void readStyles(String path) throws IOException, XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        Map<Integer, CellFormatter> formatters = new HashMap<>();
        try (XmlPart part = new XmlPart(zip, path)) {
            while (part.nextWithin(0) && !part.is("cellXfs")) {
                if (part.is("numFmt")) {
                    codes.put(formatId(part), part.attribute("formatCode"));
                }
            }
            for (int parent = part.depth(); part.nextWithin(parent); ) {
                if (part.is("xf")) {
                    styles.add(formatters.computeIfAbsent(
                            formatId(part),
                            id -> new CellFormatter(FormatCode.of(id, codes.get(id), region), date1904)));
                }
            }
        }
    }

    private static int formatId(XmlPart part) {
        return part.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(part.attribute("numFmtId"));
    }

    /** The parts that a part refers to, by their ids. The empty path is the file as a whole. */
    private Map<String, Relationship> relationships(String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Map<String, Relationship> found = new HashMap<>();
        try (XmlPart part = new XmlPart(zip, folder + "_rels/" + source.substring(folder.length()) + ".rels")) {
            while (part.next("Relationship")) {
                if (!part.attribute("TargetMode").equals("External")) {
                    String type = part.attribute("Type");
                    URI target = URI.create("/" + folder)
                            .resolve(part.attribute("Target").replace(" ", "%20"));
                    String path = String.valueOf(target.getPath()).replaceFirst("^/", "");
                    found.put(part.attribute("Id"), new Relationship(type.substring(type.lastIndexOf('/') + 1), path));
                }
            }
        }
        return found;
    }

    private static String pathOf(String type, Map<String, Relationship> parts) {
        return parts.values().stream()
                .filter(part -> part.type().equals(type))
                .map(Relationship::path)
                .findFirst()
                .orElse("");
    }

    private static FileProblem damaged(String name, Exception cause) {
        String detail = String.valueOf(cause.getMessage()).replaceFirst("(?s)^ParseError.*Message: ", "");
        return FileProblem.refused(name, "is a damaged or incomplete workbook: " + detail);
    }
}
