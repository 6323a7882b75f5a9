package dev.platen.cli.internal.workbook;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through one XML file of a workbook. Namespaces are ignored, since the strict format differs only in them. */
final class XmlPart implements AutoCloseable {
    /** How a workbook spells a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipEntry entry;
    private final CheckedInputStream in;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(ZipFile zip, String path) throws IOException, XMLStreamException {
        entry = zip.stream()
                .filter(candidate -> candidate.getName().replace('\\', '/').equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> new XMLStreamException(path + " is missing"));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A document type could make the parser read other files.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        xml = factory.createXMLStreamReader(in);
    }

    /** How many elements are open. The walk is inside the current one for as long as this is not undercut. */
    int depth() {
        return depth;
    }

    /** Goes to the next element, at any level, inside the one that was current at this {@link #depth}. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.END_DOCUMENT
                    && in.getChecksum().getValue() != entry.getCrc()) {
                // ZipFile does not check this, and damage may change a digit and leave the XML well formed.
                throw new XMLStreamException(entry.getName() + " does not match its checksum");
            }
        }
        return false;
    }

    /** Goes to the next element of this name, anywhere in the rest of the file. */
    boolean next(String name) throws XMLStreamException {
        while (nextWithin(0)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** The value of an attribute, or nothing. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Reads the current element, which holds only text. */
    String text() throws XMLStreamException {
        depth--;
        return ESCAPE.matcher(xml.getElementText())
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Reads the current element as runs of text, without the guide to pronunciation that Japanese cells carry. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inGuide = false;
        for (int parent = depth; nextWithin(parent); ) {
            inGuide = depth == parent + 1 ? is("rPh") : inGuide;
            if (is("t") && !inGuide) {
                text.append(text());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
