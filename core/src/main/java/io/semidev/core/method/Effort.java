package io.semidev.core.method;

import io.semidev.core.Settings;
import io.semidev.core.internal.Deadline;
import java.time.Duration;

/** The clock and the counters of one call to a solver, shared by all the runs inside it. */
final class Effort {
    private long startNanos = System.nanoTime();
    private final double limitSeconds;
    final Deadline deadline = new Deadline(this::outOfTime);
    long iterations;
    long innerIterations;

    Effort(Settings settings) {
        Duration limit = settings.timeLimit().orElse(null);
        limitSeconds = limit == null ? Double.POSITIVE_INFINITY : limit.toSeconds() + 1e-9 * limit.toNanosPart();
    }

    double seconds() {
        return 1e-9 * (System.nanoTime() - startNanos);
    }

    void addSeconds(double seconds) {
        startNanos -= Math.round(1e9 * seconds);
    }

    /** Infinite without a limit. */
    double secondsLeft() {
        return limitSeconds - seconds();
    }

    boolean outOfTime() {
        return Thread.currentThread().isInterrupted() || (Double.isFinite(limitSeconds) && seconds() >= limitSeconds);
    }
}
