package io.semidev.admm;

import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.ParameterChecks;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;

/**
 * The published ADMM solvers. They start from zero, ignore warm starts, stop on {@link Settings#kktTolerance()} and
 * are certified afterwards. Their progress depends on the unit of the returns; the paper uses percent.
 */
public final class Admm {
    /**
     * What the method leaves open.
     *
     * @param penalty the paper's ρ̃
     * @param step of the multipliers, its τ; convergence is proved below the golden ratio
     * @param iterations the most, unless the settings name a limit
     */
    public record Parameters(double penalty, double step, int iterations) {
        /** The paper's for pADMM. */
        public static final Parameters PRIMAL = new Parameters(0.01, 1.618, 50_000);

        /** The paper's for dADMM. */
        public static final Parameters DUAL = new Parameters(1, 1.618, 50_000);

        public Parameters {
            ParameterChecks.positive("penalty", penalty);
            ParameterChecks.positive("step", step);
            ParameterChecks.iterations(iterations);
        }
    }

    private Admm() {}

    /** The solver named {@code padmm}: ADMM on the primal problem. */
    public static Solver primal() {
        return primal(Parameters.PRIMAL);
    }

    public static Solver primal(Parameters given) {
        return CertifiedSolver.ofPaperModel("padmm", run -> iterate(run, new PrimalAdmm(run, given), given.iterations));
    }

    /** The solver named {@code dadmm}: ADMM on the dual problem. */
    public static Solver dual() {
        return dual(Parameters.DUAL);
    }

    public static Solver dual(Parameters given) {
        return CertifiedSolver.ofPaperModel("dadmm", run -> iterate(run, new DualAdmm(run, given), given.iterations));
    }

    private static Stop iterate(Run run, Splitting splitting, int maxIterations) {
        Stop stop = run.limitReached(maxIterations);
        while (stop == null) {
            KktResidual residual = splitting.step();
            run.countIterations(1);
            run.reportKkt(residual);
            stop = residual.value() <= run.settings().kktTolerance() ? Stop.CONVERGED : run.limitReached(maxIterations);
            run.certifyIfNeeded(stop, splitting.feasibleWeights(), splitting.duals());
        }
        return stop;
    }
}
