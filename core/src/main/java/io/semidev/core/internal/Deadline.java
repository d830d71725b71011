package io.semidev.core.internal;

import java.util.function.BooleanSupplier;

/**
 * When the searches for a portfolio must give up. Once time is out they still get a little work between them, so that a solve
 * of ordinary size returns a portfolio under any time limit. Not thread-safe.
 */
public final class Deadline {
    /** Multiply-adds: a few hundredths of a second. */
    private static final long GRACE = 20_000_000;

    /** What a step costs however small its program is, so that a flood of small searches ends too. */
    private static final long STEP_OVERHEAD = 500;

    private final BooleanSupplier outOfTime;
    private long overtime;

    /** @param outOfTime also true once the thread is interrupted */
    public Deadline(BooleanSupplier outOfTime) {
        this.outOfTime = outOfTime;
    }

    /** For a call that has no time limit. */
    public static Deadline onInterrupt() {
        return new Deadline(() -> Thread.currentThread().isInterrupted());
    }

    /** Whether a step of this much work may still be taken. */
    public boolean allows(long work) {
        overtime += outOfTime.getAsBoolean() ? work + STEP_OVERHEAD : 0;
        return !hasStopped();
    }

    /** Without any grace. This alone may be asked from any thread. */
    public boolean hasPassed() {
        return outOfTime.getAsBoolean();
    }

    public boolean hasStopped() {
        return overtime > GRACE;
    }
}
