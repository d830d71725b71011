package io.semidev.reference.internal;

import io.semidev.core.Solver;
import io.semidev.core.SolverProvider;
import io.semidev.reference.Peers;
import java.util.List;

/** Announces the third-party solvers. */
public final class PeerProvider implements SolverProvider {
    @Override
    public List<String> names() {
        return List.of("ojalgo", "highs", "highs-ipm", "glop", "clp", "pdlp", "gurobi", "sift", "scip");
    }

    @Override
    public Solver solver(String name) {
        OrToolsLibrary.keepLogOffScreen();
        NativeOutput.keepOffScreen();
        return switch (name) {
            case "ojalgo" -> Peers.ojalgo();
            case "highs" -> Peers.highs();
            case "highs-ipm" -> Peers.highsIpm();
            case "scip" -> Peers.scip();
            case "glop" -> Peers.glop();
            case "clp" -> Peers.clp();
            case "pdlp" -> Peers.pdlp();
            case "gurobi" -> Peers.gurobi();
            case "sift" -> Peers.sift();
            default -> throw new IllegalArgumentException("there is no solver '" + name + "' here");
        };
    }

    @Override
    public int rank() {
        return 4;
    }
}
