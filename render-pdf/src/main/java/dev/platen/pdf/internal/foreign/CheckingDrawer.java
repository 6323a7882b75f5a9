package dev.platen.pdf.internal.foreign;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** PDFBox's drawer, held to the limit on time, and kept from leaving anything out in silence. */
final class CheckingDrawer extends PageDrawer {
    private static final Set<String> PATH_OPERATORS = Set.of("f", "F", "f*", "B", "B*", "b", "b*", "S", "s");
    private static final int PIXELS_PER_STEP = 4;

    /** A clip or a solid line is a few spans in each row, so its cost follows its height and not its area. */
    private static final int STEPS_PER_ROW = 20;

    private final WorkBudget budget;
    private final double scale;

    /** The scale is in pixels to a unit of the page's default user space. */
    CheckingDrawer(PageDrawerParameters parameters, WorkBudget budget, double scale) throws IOException {
        super(parameters);
        this.budget = budget;
        this.scale = scale;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.spend(WorkBudget.STEPS_PER_OPERATOR);
        String name = operator.getName();
        boolean isSolidLine = name.equalsIgnoreCase("S")
                && getGraphicsState().getLineDashPattern().getDashArray().length == 0;
        if (isSolidLine || name.startsWith("W")) {
            budget.spend((long) (rows(getLinePath().getBounds2D()) * STEPS_PER_ROW));
        } else if (PATH_OPERATORS.contains(name)) {
            spendOn(getLinePath().getBounds2D());
        } else if (name.equals("sh") || name.equals("BI") || name.equals("Do")) {
            spendOn(name.equals("sh") ? clip() : unitSquare());
        }
        super.processOperator(operator, operands);
    }

    /** A rule that is thinner than a pixel could fall between two rows of them, so it is made one pixel thick. */
    @Override
    public void fillPath(int windingRule) throws IOException {
        Rectangle2D area = getLinePath().getBounds2D();
        double pixel = 1 / scale;
        if (!area.isEmpty() && Math.min(area.getWidth(), area.getHeight()) < pixel) {
            area.setRect(area.getX(), area.getY(), Math.max(area.getWidth(), pixel), Math.max(area.getHeight(), pixel));
            getLinePath().reset();
            getLinePath().append(area, false);
        }
        super.fillPath(windingRule);
    }

    /** PDFBox would leave out an image that it cannot decode, and tell only its log. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) throws IOException {
        if (operator.getName().equals("Do") || operator.getName().equals("BI")) {
            throw e;
        }
    }

    private Rectangle2D clip() {
        return getGraphicsState().getCurrentClippingPath().getBounds2D();
    }

    private Rectangle2D unitSquare() {
        return getGraphicsState()
                .getCurrentTransformationMatrix()
                .createAffineTransform()
                .createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1))
                .getBounds2D();
    }

    private double rows(Rectangle2D area) {
        return Math.min(area.getHeight(), getPage().getCropBox().getHeight()) * scale;
    }

    private void spendOn(Rectangle2D area) {
        double width = Math.min(area.getWidth(), getPage().getCropBox().getWidth());
        budget.spend((long) (width * scale * rows(area) / PIXELS_PER_STEP));
    }
}
