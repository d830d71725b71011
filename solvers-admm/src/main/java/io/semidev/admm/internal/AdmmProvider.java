package io.semidev.admm.internal;

import io.semidev.admm.Admm;
import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.core.method.ParameterChecks;
import java.util.List;
import java.util.Map;

/** Announces the two ADMMs. */
public final class AdmmProvider implements SolverProvider {
    @Override
    public List<String> names() {
        return List.of("padmm", "dadmm");
    }

    @Override
    public Solver solver(String name) {
        return solver(name, Map.of());
    }

    @Override
    public List<String> parameters(String name) {
        return List.of("penalty", "step", "iterations");
    }

    @Override
    public Solver solver(String name, Map<String, Double> values) {
        return switch (name) {
            case "padmm" -> Admm.primal(changed(Admm.Parameters.PRIMAL, values));
            case "dadmm" -> Admm.dual(changed(Admm.Parameters.DUAL, values));
            default -> throw new IllegalArgumentException("there is no solver '" + name + "' here");
        };
    }

    private static Admm.Parameters changed(Admm.Parameters paper, Map<String, Double> values) {
        return new Admm.Parameters(
                values.getOrDefault("penalty", paper.penalty()),
                values.getOrDefault("step", paper.step()),
                ParameterChecks.iterations(values.getOrDefault("iterations", (double) paper.iterations())));
    }

    @Override
    public int rank() {
        return 3;
    }
}
