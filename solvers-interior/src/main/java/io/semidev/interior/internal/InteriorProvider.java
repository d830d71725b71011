package io.semidev.interior.internal;

import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.interior.Interior;
import java.util.List;

/** Announces the interior-point method. */
public final class InteriorProvider implements SolverProvider {
    @Override
    public List<String> names() {
        return List.of("interior");
    }

    @Override
    public Solver solver(String name) {
        return Interior.solver();
    }

    @Override
    public int rank() {
        return 1;
    }
}
