package io.semidev.reference.internal.sift;

import com.google.ortools.linearsolver.MPSolver;
import io.semidev.core.method.Run;
import io.semidev.reference.CopyClock;
import io.semidev.reference.OrToolsEngine;

/** One GLOP that is solved again and again, each time from its last basis, while its model changes. */
public final class Glop implements AutoCloseable {
    /** Entries this small beside 1 are rounded zeros, which derail a factorisation. */
    private static final double ROUNDED_ZERO = 1e-14;

    final MPSolver model = MPSolver.createSolver(OrToolsEngine.GLOP.id);
    private final CopyClock clock;

    Glop(CopyClock clock) {
        this.clock = clock;
    }

    /** Every solve call copies the whole model, and GLOP then checks it. Here the check refuses, which ends the call. */
    public static long copyNanos(MPSolver solver, String parametersAfter) {
        solver.setSolverSpecificParametersAsString("max_valid_magnitude:0");
        long start = System.nanoTime();
        solver.solve();
        long nanos = System.nanoTime() - start;
        solver.setSolverSpecificParametersAsString(parametersAfter);
        return nanos;
    }

    static double entry(double value) {
        return Math.abs(value) > ROUNDED_ZERO ? value : 0;
    }

    /** Changes the model, on the clock of copying. */
    void write(Runnable change) {
        long start = System.nanoTime();
        change.run();
        clock.countSince(start);
    }

    /** By the dual simplex method. False if it found no optimum. */
    boolean solve(Run run) {
        if (run.outOfTime()) {
            return false;
        }
        model.setTimeLimit(millisLeft(run));
        String parameters = OrToolsEngine.GLOP.ownParameters(run.settings());
        boolean optimal = call(parameters) == MPSolver.ResultStatus.OPTIMAL;
        run.countIterations(optimal ? model.iterations() : 0);
        return optimal;
    }

    /** Rounded up, so that the run's clock has run out when GLOP's has. Zero is no limit to GLOP. */
    static long millisLeft(Run run) {
        double seconds = run.secondsLeft();
        return Double.isFinite(seconds) ? (long) Math.max(1, Math.ceil(1000 * seconds)) : 0;
    }

    /** GLOP remembers its basis by position, and only its primal method allows for columns that were added since. */
    void showNewColumns() {
        call("use_preprocessing:false use_scaling:false max_number_of_iterations:0");
    }

    private MPSolver.ResultStatus call(String parameters) {
        model.setSolverSpecificParametersAsString(parameters);
        clock.probe(() -> copyNanos(model, parameters));
        return model.solve();
    }

    @Override
    public void close() {
        model.delete();
    }
}
