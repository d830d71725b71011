package io.semidev.admm;

import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;

/**
 * The published ADMM solvers. They start from zero, ignore warm starts, stop on {@link Settings#kktTolerance()} and
 * are certified afterwards. Their progress depends on the unit of the returns; the paper uses percent.
 */
public final class Admm {
    /** The paper's τ, just under the golden ratio. */
    static final double MULTIPLIER_STEP = 1.618;

    /** The paper's limit. */
    private static final int MAX_ITERATIONS = 50_000;

    private Admm() {}

    /** The solver named {@code padmm}: ADMM on the primal problem. */
    public static Solver primal() {
        return CertifiedSolver.ofPaperModel("padmm", run -> iterate(run, new PrimalAdmm(run)));
    }

    /** The solver named {@code dadmm}: ADMM on the dual problem. */
    public static Solver dual() {
        return CertifiedSolver.ofPaperModel("dadmm", run -> iterate(run, new DualAdmm(run)));
    }

    private static Stop iterate(Run run, Splitting splitting) {
        Stop stop = run.limitReached(MAX_ITERATIONS);
        while (stop == null) {
            KktResidual residual = splitting.step();
            run.countIterations(1);
            run.reportKkt(residual);
            stop = residual.value() <= run.settings().kktTolerance()
                    ? Stop.CONVERGED
                    : run.limitReached(MAX_ITERATIONS);
            run.certifyIfNeeded(stop, splitting.feasibleWeights(), splitting.duals());
        }
        return stop;
    }
}
