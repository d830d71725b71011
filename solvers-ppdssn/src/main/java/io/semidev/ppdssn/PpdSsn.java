package io.semidev.ppdssn;

import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.core.internal.solve.CertifiedSolver;
import io.semidev.core.internal.solve.FlatSearch;
import io.semidev.core.internal.solve.Stop;
import io.semidev.ppdssn.internal.ProximalPoint;

/** One algorithm in two settings. Iterations are proximal steps, and inner iterations are Newton steps. */
public final class PpdSsn {
    private PpdSsn() {}

    /** The solver named {@code ppdssn}: scaled, sieved and polished, and stopping on the certified gap. */
    public static Solver tuned() {
        return CertifiedSolver.ofAnyLoss(
                "ppdssn",
                run -> FlatSearch.suits(run) && FlatSearch.succeeds(run)
                        ? Stop.CONVERGED
                        : ProximalPoint.minimiseTuned(run));
    }

    /**
     * The solver named {@code ppdssn-paper}, with the paper's parameters. It starts from zero, ignores warm starts,
     * stops on {@link Settings#kktTolerance()} and is certified afterwards.
     */
    public static Solver published() {
        return CertifiedSolver.ofPaperModel("ppdssn-paper", ProximalPoint::minimisePublished);
    }
}
