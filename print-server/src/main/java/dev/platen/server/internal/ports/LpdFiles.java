package dev.platen.server.internal.ports;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.spool.Ending;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of an LPD connection that are no jobs yet. Data files become jobs once a control file and all that it
 * prints have arrived, in any order. That uses the control file up, so a later job may take the same file names.
 */
final class LpdFiles implements AutoCloseable {
    static final String PROTOCOL = "lpd";

    /** The data files of one job are named dfA to dfZ and dfa to dfz. */
    private static final int MAX_FILES = 52;

    private record DataFile(Upload upload, Ending ending) {}

    private final PrintQueue queue;
    private final String client;
    private final Log log;
    private final List<ControlFile> controls = new ArrayList<>();
    private final Map<String, DataFile> data = new LinkedHashMap<>();

    LpdFiles(PrintQueue queue, String client, Log log) {
        this.queue = queue;
        this.client = client;
        this.log = log;
    }

    void add(ControlFile control) throws IOException {
        if (controls.size() == MAX_FILES) {
            submit(controls.get(0));
        }
        // A control file that names the files of an earlier one starts a new job, so the earlier gets no more.
        for (ControlFile earlier : List.copyOf(controls)) {
            if (earlier.copies().keySet().stream().anyMatch(control.copies()::containsKey)) {
                submit(earlier);
            }
        }
        controls.add(control);
        submitComplete();
    }

    /** Takes over an upload, also if it fails. */
    void add(String name, Upload upload, Ending ending) throws IOException {
        try {
            if (data.size() == MAX_FILES || data.containsKey(name)) {
                submitAll();
            }
        } catch (IOException e) {
            upload.close();
            throw e;
        }
        data.put(name, new DataFile(upload, ending));
        submitComplete();
    }

    /** Data that was acknowledged is printed even if the rest of its job never comes. */
    void submitAll() throws IOException {
        for (ControlFile control : List.copyOf(controls)) {
            submit(control);
        }
        for (String name : List.copyOf(data.keySet())) {
            submit(name, ControlFile.NONE);
        }
    }

    private void submitComplete() throws IOException {
        for (ControlFile control : List.copyOf(controls)) {
            if (data.keySet().containsAll(control.copies().keySet())) {
                submit(control);
            }
        }
    }

    private void submit(ControlFile control) throws IOException {
        controls.remove(control);
        for (String name : control.copies().keySet()) {
            submit(name, control);
        }
    }

    private void submit(String name, ControlFile control) throws IOException {
        DataFile file = data.remove(name);
        if (file == null) {
            log.warning(client + " named the LPD file " + name + " for printing, but never sent it");
            return;
        }
        try (Upload upload = file.upload()) {
            if (upload.size() == 0) {
                log.info("the LPD file " + name + " from " + client + " is empty, and makes no job");
                return;
            }
            int copies = control.copies().getOrDefault(name, 1);
            String ended = file.ending().word();
            queue.submit(
                    upload,
                    new Ticket(
                            Ticket.now(),
                            PROTOCOL,
                            client,
                            control.nameOf(name),
                            control.user(),
                            copies,
                            upload.size(),
                            queue.name(),
                            ended,
                            "",
                            0));
        }
    }

    /** Throws away the files that are no jobs yet. */
    void discard() throws IOException {
        controls.clear();
        for (DataFile file : data.values()) {
            file.upload().close();
        }
        data.clear();
    }

    @Override
    public void close() throws IOException {
        discard();
    }
}
