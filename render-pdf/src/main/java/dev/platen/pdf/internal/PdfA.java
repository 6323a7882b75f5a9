package dev.platen.pdf.internal;

import dev.platen.JobSource;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.DeflaterOutputStream;
import javax.xml.transform.TransformerException;
import org.apache.xmpbox.XMPMetadata;
import org.apache.xmpbox.schema.DublinCoreSchema;
import org.apache.xmpbox.schema.PDFAIdentificationSchema;
import org.apache.xmpbox.schema.XMPBasicSchema;
import org.apache.xmpbox.type.BadFieldValueException;
import org.apache.xmpbox.xml.XmpSerializer;

/** What PDF/A-2b and PDF/A-3b ask of a file beyond its pages (ISO 19005-2 and 19005-3). */
final class PdfA {
    private PdfA() {}

    /**
     * Writes the metadata and the output intent, and adds them to the catalog.
     *
     * @param part 2, or 3, which allows attachments of any kind
     */
    static void addTo(Syntax catalog, PdfFile file, int part, DocumentDescription description) throws IOException {
        Syntax xml = new Syntax().add("/Type/Metadata/Subtype/XML");
        catalog.add("/Metadata ").reference(file.stream(StreamSource.encoded(xml, metadata(part, description))));
        byte[] srgb = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        catalog.add("/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)");
        catalog.add("/DestOutputProfile ").reference(file.stream(StreamSource.of(new Syntax().add("/N 3"), srgb)));
        catalog.add(">>]");
    }

    /** Embeds jobs as the sources of the document (ISO 19005-3, annex E), by their file names. */
    static void attach(Syntax catalog, PdfFile file, SortedMap<String, JobSource> jobs) throws IOException {
        Syntax names = new Syntax();
        Syntax sources = new Syntax();
        for (Map.Entry<String, JobSource> job : jobs.entrySet()) {
            int bytes = embed(job.getValue(), file);
            Syntax specification = new Syntax().add("<</Type/Filespec/AFRelationship/Source/F(");
            job.getKey().chars().forEach(c -> specification.escaped(c >= ' ' && c <= '~' ? c : '_'));
            specification.add(")/UF").text(job.getKey());
            specification.add("/EF<</F ").reference(bytes).add("/UF ").reference(bytes);
            int number = file.object(specification.add(">>>>"));
            names.text(job.getKey()).reference(number);
            sources.reference(number);
        }
        catalog.add("/Names<</EmbeddedFiles<</Names[").add(names).add("]>>>>");
        catalog.add("/AF[").add(sources).add(']');
    }

    private static int embed(JobSource job, PdfFile file) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Syntax entries = new Syntax().add("/Type/EmbeddedFile/Subtype/application#2Foctet-stream/Filter/FlateDecode");
        try (InputStream in = job.open();
                OutputStream out = new DeflaterOutputStream(compressed)) {
            entries.add("/Params<</Size ")
                    .add(Long.toString(in.transferTo(out)))
                    .add(">>");
        }
        return file.stream(StreamSource.encoded(entries, compressed.toByteArray()));
    }

    private static byte[] metadata(int part, DocumentDescription description) throws IOException {
        XMPMetadata xmp = XMPMetadata.createXMPMetadata();
        xmp.createAndAddAdobePDFSchema().setProducer(DocumentDescription.PRODUCER);
        DublinCoreSchema core = xmp.createAndAddDublinCoreSchema();
        core.setFormat("application/pdf");
        if (!description.title().isEmpty()) {
            core.setTitle(description.title());
        }
        if (!description.author().isEmpty()) {
            core.addCreator(description.author());
        }
        if (description.date() != null) {
            Calendar date = GregorianCalendar.from(description.date().toZonedDateTime());
            XMPBasicSchema basic = xmp.createAndAddXMPBasicSchema();
            basic.setCreateDate(date);
            basic.setModifyDate(date);
        }
        try {
            PDFAIdentificationSchema identification = xmp.createAndAddPDFAIdentificationSchema();
            identification.setPart(part);
            identification.setConformance("B");
            ByteArrayOutputStream xml = new ByteArrayOutputStream();
            new XmpSerializer().serialize(xmp, xml, true);
            return xml.toByteArray();
        } catch (BadFieldValueException | TransformerException e) {
            throw new IOException("the metadata of PDF/A cannot be written", e);
        }
    }
}
