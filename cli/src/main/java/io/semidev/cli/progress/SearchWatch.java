package io.semidev.cli.progress;

import io.semidev.core.Progress;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.discrete.BranchAndBound;
import io.semidev.portfolio.Optimizer;
import io.semidev.reports.render.Numbers;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Attends to our search for counts and least sizes, which can be long. A terminal shows how far it is, and Ctrl-C stops it with its best
 * portfolio. Another's solver would not heed an interruption, so there Ctrl-C ends the program as usual.
 */
public final class SearchWatch {
    private static final int KILLED_BY_CTRL_C = 130;

    private final StatusLine line = new StatusLine();
    private boolean isOurSearch;

    /** Adds a listener, but not where nobody is watching, since a listener slows every solve. */
    public Settings attend(Optimizer optimizer, Solver solver, Settings settings) {
        isOurSearch = !optimizer.mandate().discreteLimits().isEmpty() && solver instanceof BranchAndBound;
        return isOurSearch && StatusLine.isSeen() ? settings.withListener(this::show) : settings;
    }

    private void show(Progress progress) {
        if (progress.nodes() > 0) {
            line.show(() -> progress.nodes() + " nodes, "
                    + (Double.isFinite(progress.objective())
                            ? "gap " + Numbers.percent(progress.gap(), 2) + "; Ctrl-C keeps the best portfolio"
                            : "no portfolio yet"));
        }
    }

    public <T> T during(Supplier<T> search) {
        if (!isOurSearch) {
            return search.get();
        }
        Thread searching = Thread.currentThread();
        AtomicBoolean stoppable = new AtomicBoolean(true);
        onCtrlC(() -> {
            if (!stoppable.getAndSet(false)) {
                System.exit(KILLED_BY_CTRL_C);
            }
            searching.interrupt();
        });
        try (line) {
            return search.get();
        } finally {
            stoppable.set(false);
            // The answer has yet to be priced and written.
            Thread.interrupted();
        }
    }

    /**
     * A shutdown hook could not do this, since no file can be written safely once the JVM is ending. The JDK exports this class
     * for want of another way, but javac warns of it in words that cannot be suppressed.
     */
    private static void onCtrlC(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .unreflect(Runnable.class.getMethod("run"))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            // The JVM keeps the signal to itself, as under -Xrs, and Ctrl-C ends the program as usual.
        }
    }
}
