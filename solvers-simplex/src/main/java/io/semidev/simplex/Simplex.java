package io.semidev.simplex;

import io.semidev.core.Solver;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.simplex.internal.SimplexMethod;

/** The fastest solver when few assets are held, and after a warm start. Its answers are vertices. */
public final class Simplex {
    private Simplex() {}

    /** The solver named {@code simplex}. Its iterations are pivots. */
    public static Solver solver() {
        return CertifiedSolver.ofAnyModel("simplex", SimplexMethod::minimise).takingGeneralProblems();
    }
}
