package dev.platen.spi;

/** A printer language. It knows no other dialect and no output format. Instances are shared between threads. */
public interface Dialect {
    /** The short name used in settings and reports, such as {@code pcl}. */
    String name();

    /** Whether {@code @PJL ENTER LANGUAGE} selects this dialect with a name, given in upper case. */
    boolean answersTo(String pjlName);

    /** Starts on a job. Every dialect is opened for every job, so this must be cheap and leave the device alone. */
    Interpreter open(JobContext job);
}
