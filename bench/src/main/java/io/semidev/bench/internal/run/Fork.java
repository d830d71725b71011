package io.semidev.bench.internal.run;

import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Optional;

/** Runs a {@link RowWorker} and turns whatever becomes of each of its jobs into a row. */
final class Fork implements AutoCloseable {
    private final WorkerJvm jvm = new WorkerJvm(System.getProperty("java.class.path"), RowWorker.class, List.of());
    private boolean idle;

    Row measure(Job job) {
        idle = false;
        jvm.send(ResultsFile.toLine(job), WorkerJvm.UNTIMED_SECONDS);
        Row row = null;
        for (Optional<String> reply = jvm.reply(RowWorker.REPLY);
                reply.isPresent();
                reply = jvm.reply(RowWorker.REPLY)) {
            String text = reply.get();
            if (row != null && text.equals(RowWorker.IDLE)) {
                idle = true;
                return row;
            } else if (text.startsWith(RowWorker.ALLOWANCE)) {
                jvm.allow(Double.parseDouble(text.substring(RowWorker.ALLOWANCE.length())));
            } else if (text.startsWith(RowWorker.ROW)) {
                row = ResultsFile.fromLine(text.substring(RowWorker.ROW.length()), Row.class);
            }
        }
        return row == null || jvm.crashed() ? jvm.fate(job) : row;
    }

    /** Whether it ended its last job in good order, and can take another. */
    boolean isIdle() {
        return idle && jvm.isAlive();
    }

    @Override
    public void close() {
        jvm.close();
    }
}
