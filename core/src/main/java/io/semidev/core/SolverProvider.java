package io.semidev.core;

import java.util.List;
import java.util.Map;

/**
 * Announces solvers by name to the command line and the benchmarks, which find it with {@link java.util.ServiceLoader}.
 * A jar names its provider in {@code META-INF/services/io.semidev.core.SolverProvider}.
 */
public interface SolverProvider {
    /** The names of its solvers, each as {@link Solver#name()} gives it. This should load no solver. */
    List<String> names();

    /** The solver of one of the {@link #names()}. */
    Solver solver(String name);

    /** The names of a solver's parameters, as in {@code padmm[penalty=0.1]}. */
    default List<String> parameters(String name) {
        return List.of();
    }

    /** That solver with other values for some of its {@link #parameters}. */
    default Solver solver(String name, Map<String, Double> values) {
        return solver(name);
    }

    /** Lower ranks are listed first. By default a provider follows the project's own. */
    default int rank() {
        return Integer.MAX_VALUE;
    }
}
