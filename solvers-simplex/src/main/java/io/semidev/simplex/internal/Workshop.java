package io.semidev.simplex.internal;

import io.semidev.core.internal.solve.Run;
import io.semidev.core.internal.solve.Sieve;
import org.jspecify.annotations.Nullable;

/** The tools that the openings and the rounds of one run share. Each is made when first asked for, since a flat search needs none. */
final class Workshop {
    final Run run;
    private final double allowance;
    private @Nullable Sieve sieve;
    private @Nullable Pricing pricing;
    private @Nullable Pace pace;

    /** @param allowance the work after which the method gives up, counted from the first use of its pace */
    Workshop(Run run, double allowance) {
        this.run = run;
        this.allowance = allowance;
    }

    Sieve sieve() {
        if (sieve == null) {
            sieve = new Sieve(run, run.data().typicalSemiDeviation(), run.isLive());
        }
        return sieve;
    }

    Pricing pricing() {
        if (pricing == null) {
            pricing = new Pricing(run);
        }
        return pricing;
    }

    Pace pace() {
        if (pace == null) {
            pace = new Pace(run, run.algebra().work() + allowance);
        }
        return pace;
    }
}
