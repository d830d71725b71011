package io.semidev.cli;

import io.semidev.core.Progress;
import io.semidev.portfolio.Optimizer;
import io.semidev.reports.internal.render.Numbers;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Attends to a search for counts and least sizes, which can be long. A terminal shows how far it is, and Ctrl-C stops it with its best
 * portfolio instead of ending the program.
 */
final class SearchWatch implements Consumer<Progress> {
    private static final long REFRESH_NANOS = 200_000_000;
    private static final int KILLED_BY_CTRL_C = 130;

    private long lastNanos = System.nanoTime();
    private int width;

    /** Null for a continuous problem, or where nobody is watching: a listener slows every solve. */
    @Nullable
    Consumer<Progress> listenerFor(Optimizer optimizer) {
        return !optimizer.mandate().discreteLimits().isEmpty() && WindowProgress.isTerminal() ? this : null;
    }

    <T> T during(Optimizer optimizer, Supplier<T> search) {
        if (optimizer.mandate().discreteLimits().isEmpty()) {
            return search.get();
        }
        Runnable restore = interruptOnCtrlC();
        try {
            return search.get();
        } finally {
            restore.run();
            // The answer has yet to be priced and written.
            Thread.interrupted();
            show("");
        }
    }

    /** Returns what undoes it. A second Ctrl-C ends the program as usual. */
    private static Runnable interruptOnCtrlC() {
        Thread searching = Thread.currentThread();
        Object usual = Signals.register("INT", () -> {
            searching.interrupt();
            Signals.register("INT", () -> System.exit(KILLED_BY_CTRL_C));
        });
        return () -> Signals.unregister("INT", usual);
    }

    @Override
    public void accept(Progress progress) {
        if (progress.nodes() > 0 && System.nanoTime() - lastNanos >= REFRESH_NANOS) {
            lastNanos = System.nanoTime();
            show(progress.nodes() + " nodes, "
                    + (Double.isFinite(progress.objective())
                            ? "gap " + Numbers.percent(progress.gap(), 2) + "; Ctrl-C keeps the best portfolio"
                            : "no portfolio yet"));
        }
    }

    private void show(String line) {
        if (width > 0 || !line.isEmpty()) {
            System.err.print(
                    "\r" + line + " ".repeat(Math.max(0, width - line.length())) + (line.isEmpty() ? "\r" : ""));
            System.err.flush();
        }
        width = line.length();
    }
}
