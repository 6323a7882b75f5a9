package dev.platen.server;

import dev.platen.Diagnostic;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.stream.Arrived;
import dev.platen.stream.Arrived.Sequel;
import dev.platen.stream.Cuts;
import dev.platen.stream.StreamState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Cuts a stream and renders its jobs as the server does, but with no socket, disk or clock. */
final class StreamPrinter {
    final List<String> jobs = new ArrayList<>();
    final List<Cuts.Boundary> boundaries = new ArrayList<>();
    final List<String> pages = new ArrayList<>();
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final StringBuilder replies = new StringBuilder();
    StreamState state = StreamState.INITIAL;
    String uncut = "";
    boolean lostState;
    private Platen platen;

    StreamPrinter(Platen platen) {
        this.platen = platen;
    }

    /** The pages of a stream that is read as one job. */
    static List<String> whole(Platen platen, String stream) throws IOException {
        List<String> pages = new ArrayList<>();
        platen.read(Streams.bytes(stream), page -> pages.add(Streams.picture(platen, page)));
        return pages;
    }

    StreamPrinter pauseAfter(String bytes) throws IOException {
        return take(bytes, Sequel.SILENCE);
    }

    StreamPrinter take(String bytes, Sequel sequel) throws IOException {
        uncut += bytes;
        for (boolean again = true; again && !uncut.isEmpty(); ) {
            String arrived = uncut;
            Cuts cuts = platen.cut(new Arrived(() -> Streams.bytes(arrived), arrived.length(), state, sequel));
            for (Cuts.Job job : cuts.jobs()) {
                render(arrived.substring((int) job.start(), (int) job.end()), job);
            }
            cuts.replies().forEach(reply -> replies.append(reply.text()));
            uncut = arrived.substring((int) cuts.used());
            state = cuts.state();
            lostState |= cuts.lostState();
            again = cuts.stoppedEarly();
        }
        return this;
    }

    private void render(String bytes, Cuts.Job job) throws IOException {
        jobs.add(bytes);
        boundaries.add(job.boundary());
        try {
            JobResult result = platen.resuming(job.state().commands())
                    .read(Streams.bytes(bytes), page -> pages.add(Streams.picture(platen, page)));
            diagnostics.addAll(result.diagnostics());
            platen = platen.with(
                    platen.settings().toBuilder().memory(result.memory()).build());
        } catch (JobRefusedException e) {
            diagnostics.add(e.diagnostic());
        }
    }
}
