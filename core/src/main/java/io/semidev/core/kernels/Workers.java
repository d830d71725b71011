package io.semidev.core.kernels;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the parts of a job at once: the first on the calling thread, the others on shared daemon threads. */
public final class Workers {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "semidev-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Far longer than a step takes. A worker that is still busy then has lost its core, and needs the caller's. */
    private static final int PATIENT_SPINS = 20_000;

    private static final long NAP_NANOS = 20_000;

    private Workers() {}

    /** Returns when every part has ended, even if one fails or the caller is interrupted. */
    public static void run(int parts, IntConsumer part) {
        CompletableFuture<?>[] others = new CompletableFuture<?>[parts - 1];
        for (int index = 1; index < parts; index++) {
            int own = index;
            others[index - 1] = CompletableFuture.runAsync(() -> part.accept(own), POOL);
        }
        try {
            part.accept(0);
        } finally {
            join(CompletableFuture.allOf(others));
        }
    }

    /** Runs long jobs, of which each worker takes the next until none is left. After a failure no more are begun. */
    public static void each(int workers, int jobs, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        run(Math.max(1, Math.min(workers, jobs)), worker -> {
            try {
                for (int own = next.getAndIncrement(); own < jobs; own = next.getAndIncrement()) {
                    job.accept(own);
                }
            } finally {
                next.set(jobs);
            }
        });
    }

    /** One of the short steps of a job, on one of its workers, which are numbered from 0. */
    interface Step {
        void take(int worker, int step);
    }

    /**
     * Lets each worker take the next step until none is left. Waking a thread can take as long as the whole job, so the caller never
     * waits for one to start, and does not sleep while the last steps end.
     */
    static void share(int workers, int steps, Step step) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger open = new AtomicInteger(steps);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer work = worker -> {
            for (int own = next.getAndIncrement(); own < steps; own = next.getAndIncrement()) {
                try {
                    step.take(worker, own);
                } catch (RuntimeException | Error e) {
                    failure.set(e);
                }
                open.decrementAndGet();
            }
        };
        for (int index = 1; index < workers; index++) {
            int worker = index;
            POOL.execute(() -> work.accept(worker));
        }
        work.accept(0);
        for (int spins = 0; open.get() > 0; spins++) {
            if (spins < PATIENT_SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw unchecked(thrown);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException own ? own : new CompletionException(thrown);
    }

    /** Parking leaves an interrupt set, where the other parts look for it. */
    private static void join(CompletableFuture<?> all) {
        Thread caller = Thread.currentThread();
        CompletableFuture<?> woken = all.whenComplete((result, failure) -> LockSupport.unpark(caller));
        while (!all.isDone()) {
            LockSupport.park();
        }
        try {
            woken.join();
        } catch (CompletionException e) {
            throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
