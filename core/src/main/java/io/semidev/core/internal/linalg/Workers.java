package io.semidev.core.internal.linalg;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** Runs the parts of a job at once: the first on the calling thread, the others on shared daemon threads. */
public final class Workers {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "semidev-worker");
        thread.setDaemon(true);
        return thread;
    });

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

    private static void join(CompletableFuture<?> all) {
        try {
            all.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
