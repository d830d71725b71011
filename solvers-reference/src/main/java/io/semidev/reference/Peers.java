package io.semidev.reference;

import io.semidev.reference.internal.sift.SiftPeer;
import java.util.Locale;

/**
 * General LP solvers, each in the form and with the method that was fastest here. Their answers are moved into the
 * feasible set and certified like any other. But for {@link #sift()} they ignore warm starts, and notice an
 * interrupt only before they begin. {@link #highs()}, {@link #scip()} and {@link #ojalgo()} take discrete problems too.
 */
public final class Peers {
    private Peers() {}

    /** ojAlgo's simplex method, in pure Java. */
    public static Peer ojalgo() {
        return new LibraryPeer("ojalgo", new OjAlgoBackend());
    }

    /** HiGHS, through OR-Tools. */
    public static Peer highs() {
        return behindOrTools(OrToolsEngine.HIGHS);
    }

    /** HiGHS's interior-point method, through OR-Tools. */
    public static Peer highsIpm() {
        return behindOrTools(OrToolsEngine.HIGHS_IPM);
    }

    /** SCIP, through OR-Tools. It takes only discrete problems. */
    public static Peer scip() {
        return behindOrTools(OrToolsEngine.SCIP);
    }

    /** Google's GLOP, through OR-Tools. */
    public static Peer glop() {
        return behindOrTools(OrToolsEngine.GLOP);
    }

    /** COIN-OR's CLP, through OR-Tools. */
    public static Peer clp() {
        return behindOrTools(OrToolsEngine.CLP);
    }

    /** Google's first-order PDLP, through OR-Tools. */
    public static Peer pdlp() {
        return behindOrTools(OrToolsEngine.PDLP);
    }

    /** Gurobi, through OR-Tools. It needs a licensed installation, and has not been tested with one. */
    public static Peer gurobi() {
        return behindOrTools(OrToolsEngine.GUROBI);
    }

    /**
     * GLOP as an expert would use it: on a shortlist of assets and periods, which is priced against all the data and
     * exchanged until nothing is left out that matters. It takes warm starts.
     */
    public static Peer sift() {
        return new SiftPeer();
    }

    private static Peer behindOrTools(OrToolsEngine engine) {
        return new LibraryPeer(engine.name().toLowerCase(Locale.ROOT).replace('_', '-'), new OrToolsBackend(engine));
    }
}
