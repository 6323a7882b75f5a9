package dev.platen.pcl.internal.state;

import dev.platen.DiagnosticCode;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;

/** What all parts of the printer share: the job, the current settings and the state of the page in progress. */
public final class PrintContext {
    public static final String DIALECT = "pcl";

    public final JobContext job;
    public final Device device;
    public final Limits limits;

    /** What a reset goes back to. */
    public UserDefaults defaults;

    /** A reset and the end of a macro call replace the environment, so no part keeps it in a field. */
    public Environment env;

    /** The job's own input. It stands still while a macro runs. */
    public JobInput input = new JobInput(new byte[0], 0);

    /** Where the command or the run of text that is being read starts. In a macro, that is where it was defined. */
    public long offset;

    /** Whether the page in progress is the back of a sheet. */
    public boolean backSide;

    /** The finest resolution of the raster data on the page in progress, in dots per inch, or 0 if it has none. */
    public int finestRaster;

    /** Grows whenever a macro, font, pattern or stored palette comes or goes, which may change what an overlay draws. */
    public long downloadChanges;

    public PrintContext(JobContext job) {
        this.job = job;
        device = job.device();
        limits = job.settings().limits();
        defaults = UserDefaults.of(job);
        env = new Environment(defaults);
    }

    /** Whether the page in progress has anything to print. Raster data counts even if it is blank. */
    public boolean isMarked() {
        return finestRaster > 0 || device.hasMarks();
    }

    /** The vertical motion index (VMI): how far a line feed moves. */
    public double lineHeight() {
        return device.grid().lineHeight();
    }

    /** From the coordinates of a print direction to the sheet. On a back side, the binding is at the other edge. */
    public Transform toSheet(Rotation direction) {
        boolean longEdge = env.duplex == Sheet.Duplex.LONG_EDGE;
        double across = backSide && longEdge ? -env.leftRegistration : env.leftRegistration;
        double down = backSide && !longEdge ? -env.topRegistration : env.topRegistration;
        return env.page.withDirection(direction).toSheet().moved(across, down);
    }

    /** Reports that content is cut off at an edge of the paper: with this code if the job chose it, or else as an error. */
    public void reportCut(DiagnosticCode onChosenPaper, long at, String message) {
        job.report(env.paperChosen ? onChosenPaper : PclCode.PAGE_TOO_SMALL, at, message);
    }

    /** Reports the command or the text that is being read. */
    public void report(DiagnosticCode code, String message) {
        job.report(code, offset, message);
    }
}
