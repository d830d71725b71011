package io.semidev.ppdssn.internal;

import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.core.method.ParameterChecks;
import io.semidev.ppdssn.PpdSsn;
import java.util.List;
import java.util.Map;

/** Announces PpdSsn, tuned and as published. */
public final class PpdSsnProvider implements SolverProvider {
    @Override
    public List<String> names() {
        return List.of("ppdssn", "ppdssn-paper");
    }

    @Override
    public Solver solver(String name) {
        return solver(name, Map.of());
    }

    @Override
    public List<String> parameters(String name) {
        return name.equals("ppdssn-paper") ? List.of("sigma", "gamma", "iterations") : List.of();
    }

    @Override
    public Solver solver(String name, Map<String, Double> values) {
        PpdSsn.Parameters paper = PpdSsn.Parameters.PAPER;
        return switch (name) {
            case "ppdssn" -> PpdSsn.tuned();
            case "ppdssn-paper" ->
                PpdSsn.published(new PpdSsn.Parameters(
                        values.getOrDefault("sigma", paper.sigma()),
                        values.getOrDefault("gamma", paper.gamma()),
                        ParameterChecks.iterations(values.getOrDefault("iterations", (double) paper.iterations()))));
            default -> throw new IllegalArgumentException("there is no solver '" + name + "' here");
        };
    }

    @Override
    public int rank() {
        return 2;
    }
}
