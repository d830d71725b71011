package io.semidev.simplex.internal;

import io.semidev.core.method.Run;
import io.semidev.simplex.internal.basis.Pricing;
import io.semidev.solvers.PartialPricing;
import org.jspecify.annotations.Nullable;

/** What the search for an initial basis and the rounds of one run share. Each part is made when it is first needed. */
final class Workspace {
    final Run run;
    private final double allowance;
    private @Nullable PartialPricing partialPricing;
    private @Nullable Pricing pricing;
    private @Nullable Termination termination;
    private @Nullable Boolean smooth;

    /** @param allowance the work after which the method gives up, counted from the first use of its termination */
    Workspace(Run run, double allowance) {
        this.run = run;
        this.allowance = allowance;
    }

    PartialPricing partialPricing() {
        if (partialPricing == null) {
            partialPricing = new PartialPricing(run, run.data().typicalSemiDeviation(), run.isLive());
        }
        return partialPricing;
    }

    Pricing pricing() {
        if (pricing == null) {
            pricing = new Pricing(run);
        }
        return pricing;
    }

    boolean isSmooth() {
        if (smooth == null) {
            smooth = InitialBasis.isSmooth(run);
        }
        return smooth;
    }

    Termination termination() {
        if (termination == null) {
            termination = new Termination(run, allowance);
        }
        return termination;
    }
}
