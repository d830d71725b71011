package io.semidev.interior;

import io.semidev.core.Solver;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.interior.internal.InteriorPoint;

/** The fastest solver when the optimum holds many assets, as it does with leverage or under the l1 norm. It takes no warm start. */
public final class Interior {
    private Interior() {}

    /** The solver named {@code interior}. Its iterations are Newton steps, each with one Cholesky factor. */
    public static Solver solver() {
        return CertifiedSolver.ofAnyModel("interior", InteriorPoint::minimise).takingGeneralProblems();
    }
}
