package io.semidev.cli;

import io.semidev.core.Progress;
import io.semidev.core.Solver;
import io.semidev.discrete.BranchAndBound;
import io.semidev.portfolio.Optimizer;
import io.semidev.reports.render.Numbers;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jline.utils.Signals;

/**
 * Attends to a search for counts and least sizes, which can be long. A terminal shows how far it is, and Ctrl-C stops it with its best
 * portfolio instead of ending the program.
 */
final class SearchWatch implements Consumer<Progress> {
    private static final long REFRESH_NANOS = 200_000_000;
    private static final int KILLED_BY_CTRL_C = 130;

    private long lastNanos = System.nanoTime();
    private int width;
    private boolean interruptible;

    /**
     * To be told the solver. It gives no listener where nobody is watching, since a listener slows every solve. Another's
     * solver would not heed an interruption, so there Ctrl-C ends the program as usual.
     */
    Function<Solver, Optional<Consumer<Progress>>> listenerFor(Optimizer optimizer) {
        return solver -> {
            interruptible = solver instanceof BranchAndBound;
            return isOurSearch(optimizer) && WindowProgress.isTerminal() ? Optional.of(this) : Optional.empty();
        };
    }

    <T> T during(Optimizer optimizer, Supplier<T> search) {
        if (!isOurSearch(optimizer)) {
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

    private boolean isOurSearch(Optimizer optimizer) {
        return !optimizer.mandate().discreteLimits().isEmpty() && interruptible;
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
