package dev.platen.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small .xlsx file from the XML of its rows. */
final class WorkbookBuilder {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private String properties = "";

    static String text(String value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    WorkbookBuilder sheet(String name, String rows) {
        return sheet(name, "visible", rows, "");
    }

    WorkbookBuilder sheet(String name, String state, String rows, String afterRows) {
        String id = "sheet" + parts.size();
        sheets.append("<sheet name='" + name + "' state='" + state + "' r:id='" + id + "'/>");
        return part(id, "worksheet", "worksheet", "<sheetData>" + rows + "</sheetData>" + afterRows);
    }

    /** Makes style 1 this format, which is a code or {@code id:N} for one that is built in. */
    WorkbookBuilder format(String format) {
        String code = format.replace("<", "&lt;");
        String id = format.startsWith("id:") ? format.substring("id:".length()) : "164";
        return part(
                "styles",
                "styles",
                "styleSheet",
                "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + id + "'><alignment/></xf></cellXfs>");
    }

    WorkbookBuilder strings(String items) {
        return part("strings", "sharedStrings", "sst", items);
    }

    WorkbookBuilder from1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    WorkbookBuilder uncalculated() {
        properties = "<calcPr fullCalcOnLoad='1'/>";
        return this;
    }

    byte[] build() throws IOException {
        parts.put(
                "_rels/.rels",
                "<Relationships>" + link("book", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + OFFICE + "'>" + properties + "<sheets>" + sheets
                        + "</sheets></workbook>");
        return zip(parts);
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private WorkbookBuilder part(String id, String type, String root, String content) {
        links.append(link(id, type, id + ".xml"));
        parts.put("xl/" + id + ".xml", "<" + root + MAIN + ">" + content + "</" + root + ">");
        return this;
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + OFFICE + "/" + type + "' Target='" + target + "'/>";
    }
}
