package dev.platen.server.internal.monitor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Asks each part of the server for its problems. */
public final class Health {
    private final List<Supplier<List<Problem>>> checks = new CopyOnWriteArrayList<>();

    public void watch(Supplier<List<Problem>> check) {
        checks.add(check);
    }

    public List<Problem> problems() {
        return checks.stream().flatMap(check -> check.get().stream()).toList();
    }

    /** {@code ok}, {@code degraded} or {@code failing}. */
    public static String status(List<Problem> problems) {
        if (problems.isEmpty()) {
            return "ok";
        }
        return problems.stream().anyMatch(Problem::isFailure) ? "failing" : "degraded";
    }
}
