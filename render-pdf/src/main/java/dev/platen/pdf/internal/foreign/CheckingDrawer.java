package dev.platen.pdf.internal.foreign;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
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

    /** A solid line is a few spans in each row, so its cost follows its height and not its area. */
    private static final int STEPS_PER_ROW = 20;
    /** A clip costs this much wherever one of its edges crosses a row. */
    private static final int STEPS_PER_CROSSING = 5;
    /** In points. Curves are only measured, so coarse pieces will do. */
    private static final double CLIP_FLATNESS = 10;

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
        if (isSolidLine) {
            budget.spend((long) (rows(getLinePath().getBounds2D().getHeight()) * STEPS_PER_ROW));
        } else if (PATH_OPERATORS.contains(name)) {
            spendOn(getLinePath().getBounds2D());
        } else if (name.equals("sh") || name.equals("BI") || name.equals("Do")) {
            spendOn(name.equals("sh") ? clip() : unitSquare());
        }
        super.processOperator(operator, operands);
    }

    /** A clip is turned into spans again each time that it comes back into force, so this is where it costs. */
    @Override
    protected void transferClip(Graphics2D graphics) {
        double[] point = new double[6];
        double crossings = 0;
        for (Path2D clip : getGraphicsState().getCurrentClippingPaths()) {
            double y = 0;
            for (PathIterator edges = clip.getPathIterator(null, CLIP_FLATNESS); !edges.isDone(); edges.next()) {
                crossings += edges.currentSegment(point) == PathIterator.SEG_LINETO ? rows(Math.abs(point[1] - y)) : 0;
                y = point[1];
            }
        }
        budget.spend((long) (crossings * STEPS_PER_CROSSING));
        super.transferClip(graphics);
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

    private double rows(double height) {
        return Math.min(height, getPage().getCropBox().getHeight()) * scale;
    }

    private void spendOn(Rectangle2D area) {
        double width = Math.min(area.getWidth(), getPage().getCropBox().getWidth());
        budget.spend((long) (width * scale * rows(area.getHeight()) / PIXELS_PER_STEP));
    }
}
