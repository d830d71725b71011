package io.semidev.bench.internal.run;

import io.semidev.reports.results.Row;
import java.util.HashMap;
import java.util.Map;

/** The JVMs of one round: a new one for each row, or one for each solver, which then compiles its code only once. */
final class Forks implements AutoCloseable {
    private final boolean shared;
    private final Map<String, Fork> bySolver = new HashMap<>();

    Forks(boolean shared) {
        this.shared = shared;
    }

    Row measure(Job job) {
        Fork fork = bySolver.computeIfAbsent(job.solver(), solver -> new Fork());
        Row row = fork.measure(job);
        if (!shared || !fork.isIdle()) {
            bySolver.remove(job.solver());
            fork.close();
        }
        return row;
    }

    @Override
    public void close() {
        bySolver.values().forEach(Fork::close);
    }
}
