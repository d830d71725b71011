package io.semidev.ppdssn;

import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.ParameterChecks;
import io.semidev.core.method.Stop;
import io.semidev.ppdssn.internal.ProximalPoint;
import io.semidev.solvers.ExactModel;
import io.semidev.solvers.FlatSearch;

/** One algorithm in two settings. Iterations are proximal steps, and inner iterations are Newton steps. */
public final class PpdSsn {
    /**
     * Of the published algorithm, whose own rule then adapts σ and γ.
     *
     * @param sigma the first σ
     * @param gamma the first γ
     * @param iterations the most proximal steps, unless the settings name a limit
     */
    public record Parameters(double sigma, double gamma, int iterations) {
        public static final Parameters PAPER = new Parameters(7.6, 9400, ProximalPoint.MAX_STEPS);

        public Parameters {
            ParameterChecks.positive("sigma", sigma);
            ParameterChecks.positive("gamma", gamma);
            ParameterChecks.iterations(iterations);
        }
    }

    private PpdSsn() {}

    /** The solver named {@code ppdssn}: scaled, partially priced and polished, and stopping on the certified gap. */
    public static Solver tuned() {
        return ExactModel.solver(
                "ppdssn", run -> FlatSearch.succeeds(run) ? Stop.CONVERGED : ProximalPoint.minimiseTuned(run));
    }

    /**
     * The solver named {@code ppdssn-paper}, with the paper's parameters. It starts from zero, ignores warm starts,
     * stops on {@link Settings#kktTolerance()} and is certified afterwards.
     */
    public static Solver published() {
        return published(Parameters.PAPER);
    }

    public static Solver published(Parameters given) {
        return CertifiedSolver.ofPaperModel("ppdssn-paper", run -> ProximalPoint.minimisePublished(run, given));
    }
}
