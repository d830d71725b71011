package io.semidev.data.internal.source;

import io.semidev.data.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs steps on all cores, and hands their results and failures over in the order of the steps, as one thread would. The
 * caller works too, so nothing waits for a busy pool, and a single step starts no thread.
 */
public final class InOrder<T> {
    /** Enough to keep every core busy. Each waiting step holds its input in memory. */
    private static final int MOST_WAITING = 2 * Math.min(8, Runtime.getRuntime().availableProcessors());

    private final Deque<FutureTask<T>> waiting = new ArrayDeque<>();
    private final Consumer<T> results;

    public InOrder(Consumer<T> results) {
        this.results = results;
    }

    public void add(Supplier<T> step) {
        FutureTask<T> task = new FutureTask<>(step::get);
        if (!waiting.isEmpty()) {
            ForkJoinPool.commonPool().execute(task);
        }
        waiting.add(task);
        handOver(MOST_WAITING);
    }

    public void finish() {
        handOver(0);
    }

    private void handOver(int mayWait) {
        try {
            while (waiting.size() > mayWait) {
                FutureTask<T> first = waiting.element();
                for (Iterator<FutureTask<T>> tasks = waiting.iterator(); tasks.hasNext() && !first.isDone(); ) {
                    // It does nothing if another thread has begun it.
                    tasks.next().run();
                }
                results.accept(result(waiting.remove()));
            }
        } catch (RuntimeException | Error e) {
            waiting.forEach(task -> task.cancel(false));
            waiting.clear();
            throw e;
        }
    }

    private static <T> T result(FutureTask<T> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw InputException.of(ReadCode.READING_INTERRUPTED.of(), e);
        }
    }
}
