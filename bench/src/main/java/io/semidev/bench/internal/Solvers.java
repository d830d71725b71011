package io.semidev.bench.internal;

import io.semidev.admm.Admm;
import io.semidev.core.Solver;
import io.semidev.portfolio.Auto;
import io.semidev.ppdssn.PpdSsn;
import io.semidev.reference.Peer;
import io.semidev.reference.Peers;
import io.semidev.simplex.Simplex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Every solver, by name. A line here also enters it in the benchmarks and in the contract tests. */
public final class Solvers {
    /** Names a {@link Solver} on the class path by its class, which needs a public constructor with no arguments. */
    private static final String CLASS_PREFIX = "class:";

    private static final Map<String, Supplier<Solver>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("auto", Auto::solver);
        ALL.put("simplex", Simplex::solver);
        ALL.put("ppdssn", PpdSsn::tuned);
        ALL.put("ppdssn-paper", PpdSsn::published);
        ALL.put("padmm", Admm::primal);
        ALL.put("dadmm", Admm::dual);
        ALL.put("ojalgo", Peers::ojalgo);
        ALL.put("highs", Peers::highs);
        ALL.put("glop", Peers::glop);
        ALL.put("clp", Peers::clp);
        ALL.put("pdlp", Peers::pdlp);
        ALL.put("gurobi", Peers::gurobi);
    }

    private Solvers() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    /** Refuses an unknown name with a list of the known ones. */
    public static Solver named(String name) {
        if (name.startsWith(CLASS_PREFIX)) {
            return load(name.substring(CLASS_PREFIX.length()));
        }
        Supplier<Solver> factory = ALL.get(name);
        if (factory == null) {
            throw new IllegalArgumentException(
                    "there is no solver '" + name + "'; choose from " + String.join(", ", names()));
        }
        return factory.get();
    }

    /** Why a solver cannot run on this machine, or empty if it can. */
    public static Optional<String> whyUnavailable(Solver solver) {
        return solver instanceof Peer peer ? peer.whyUnavailable() : Optional.empty();
    }

    private static Solver load(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Solver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    className + " must be a Solver on the class path with a public constructor without arguments (" + e
                            + ")",
                    e);
        }
    }
}
