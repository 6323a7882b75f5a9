package dev.platen.pdf.internal.foreign;

import dev.platen.Limit;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Goes through the content of a page once, without drawing it, for its text, its fonts and its faults. */
final class PageScanner extends PDFMarkedContentExtractor {
    /** PDF/A lets the two widths of a glyph differ by this many thousandths of an em (ISO 19005-2, 6.2.11.5). */
    private static final float MAX_WIDTH_DIFFERENCE = 1;

    /** The page's copy lies a few levels down in the output, which may have 28 in all (ISO 19005-2, 6.1.13). */
    private static final int MAX_SAVED_STATES = 24;

    /** Annex A. */
    private static final Set<String> OPERATORS = Set.of("""
            b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EI EMC ET EX f F f* G g gs h i ID j J K k l m M MP n q Q
            re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' "
            """.split("\\s+"));

    private final ForeignDocument document;
    private final WorkBudget budget;
    private final Transform toPage;
    private final Box bounds;
    private final ForeignText text = new ForeignText();
    private final InkCheck ink = new InkCheck();
    private final Set<String> missingFonts = new LinkedHashSet<>();
    private @Nullable String pdfAFault;
    private boolean allowsUndefined;
    private long glyphs;

    /** @param toPage from the PDF's user space to page units */
    PageScanner(ForeignDocument document, Transform toPage, Box bounds) {
        this.document = document;
        this.budget = new WorkBudget(document.limits());
        this.toPage = toPage;
        this.bounds = bounds;
    }

    /** Goes through the page, and gives its text. */
    List<Mark.Text> scan(PDPage page) throws IOException {
        processPage(page);
        return text.finish();
    }

    boolean isBlank() {
        return !ink.hasInk();
    }

    Set<String> missingFonts() {
        return missingFonts;
    }

    /** The first thing in the content that PDF/A forbids. */
    Optional<String> pdfAFault() {
        return Optional.ofNullable(pdfAFault);
    }

    private void notePdfAFault(String fault) {
        pdfAFault = pdfAFault == null ? fault : pdfAFault;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.spend(WorkBudget.STEPS_PER_OPERATOR);
        checkDefined(operator.getName());
        ink.follow(operator.getName(), operands, getGraphicsState());
        if (getGraphicsStackSize() > MAX_SAVED_STATES) {
            notePdfAFault("graphics states that are nested so deeply");
        }
        if (operator.getImageParameters() != null) {
            if (operator.getImageParameters().getBoolean(COSName.I, COSName.INTERPOLATE, false)) {
                notePdfAFault("an image that is smoothed");
            }
            PageObjects.pdfAFault(operator.getImageParameters()).ifPresent(this::notePdfAFault);
        }
        if (!operands.isEmpty() && operands.get(0) instanceof COSName name) {
            if (operator.getName().equals("Do")) {
                checkObject(name);
            } else if (operator.getName().equals("Tf") && getResources().getFont(name) == null) {
                document.noteDamage("the font " + name.getName() + " is missing");
            }
        }
        super.processOperator(operator, operands);
    }

    /** PDFBox passes over an unknown operator, which means that the content is corrupt unless BX has announced it. */
    private void checkDefined(String operator) {
        allowsUndefined |= operator.equals("BX");
        if (!OPERATORS.contains(operator)) {
            notePdfAFault("an unknown operator");
            if (!allowsUndefined) {
                document.noteDamage("the content of a page has an unknown operator");
            }
        }
    }

    /** An image is ink, and a form is unpacked again each time that it is called. */
    private void checkObject(COSName name) throws IOException {
        if (getResources().isImageXObject(name)) {
            ink.addInk();
        } else if (getResources().getXObject(name) instanceof PDFormXObject form) {
            budget.spend(document.unpackedSize(form.getCOSObject()) * WorkBudget.STEPS_PER_BYTE);
        } else {
            document.noteDamage("the object " + name.getName() + " is missing");
        }
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) {
        // Many sound files restore the graphics state once too often.
        if (!operator.getName().equals("Q")) {
            document.noteDamage(Failures.reason(e));
        }
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) throws IOException {
        budget.spend(WorkBudget.STEPS_PER_OPERATOR);
        document.limits().check(Limit.MARKS_PER_PAGE, ++glyphs);
        checkFont(font, code);
        String characters = font.toUnicode(code);
        if (!" ".equals(characters)) {
            ink.addInk();
        }
        // An em has y growing downward, and text space upward.
        Transform emToUser = new Transform(
                matrix.getScaleX(),
                matrix.getShearY(),
                -matrix.getShearX(),
                -matrix.getScaleY(),
                matrix.getTranslateX(),
                matrix.getTranslateY());
        Transform emToPage = emToUser.then(toPage);
        if (!emToPage.bounds(new Box(0, -1, 1, 0)).intersection(bounds).isEmpty()) {
            text.add(characters, emToPage, advance.getX());
        }
    }

    private void checkFont(PDFont font, int code) throws IOException {
        String name = Objects.requireNonNullElse(font.getName(), "of no name");
        if (!font.isEmbedded()) {
            if (!font.isStandard14()) {
                missingFonts.add(name);
            }
            // The glyphs of a Type 3 font can only be filled.
            RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
            if (!OutlinedFont.covers(font, code) || mode.isStroke() || mode.isClip()) {
                notePdfAFault("the font " + name + ", which is not embedded");
            }
        } else if (pdfAFault == null && !isSound(font, code)) {
            notePdfAFault("the font " + name + ", which lacks a glyph or gives it two widths");
        }
    }

    private static boolean isSound(PDFont font, int code) throws IOException {
        return !font.isDamaged()
                && Math.abs(font.getWidth(code) - font.getWidthFromFont(code)) <= MAX_WIDTH_DIFFERENCE
                && !(font instanceof PDVectorFont outlines && !outlines.hasGlyph(code));
    }
}
