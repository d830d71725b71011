package io.semidev.portfolio;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.radius.ProfileRadius;
import java.util.OptionalInt;

/**
 * Robust Wasserstein profile inference: the radius is η / √N, where η is a quantile of the largest entry of a normal
 * vector with the covariance of (1 + |λ₁|) · |returns|, and λ₁ comes from the duals of the SAA portfolio.
 */
public final class Rwpi extends RadiusRule {
    static final Rwpi DEFAULT = new Rwpi(0.95, OptionalInt.of(1000), 1);

    /** Every draw's result is kept, and no quantile needs more. */
    private static final int MAX_DRAWS = 10_000_000;

    private final double confidence;
    private final OptionalInt draws;
    private final long seed;

    private Rwpi(double confidence, OptionalInt draws, long seed) {
        this.confidence = confidence;
        this.draws = draws;
        this.seed = seed;
    }

    public Rwpi withConfidence(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw AllocationCode.BAD_CONFIDENCE.refuse(confidence);
        }
        return new Rwpi(confidence, draws, seed);
    }

    public Rwpi withDraws(int draws) {
        if (draws < 1 || draws > MAX_DRAWS) {
            throw AllocationCode.BAD_DRAWS.refuse(MAX_DRAWS, draws);
        }
        return new Rwpi(confidence, OptionalInt.of(draws), seed);
    }

    /** Takes ⌊N / 5⌋ draws, as the paper does. On short samples that is too few to place the quantile well. */
    public Rwpi withPaperDraws() {
        return new Rwpi(confidence, OptionalInt.empty(), seed);
    }

    public Rwpi withSeed(long seed) {
        return new Rwpi(confidence, draws, seed);
    }

    @Override
    ProfileRadius chooser(Choices choices) {
        return new ProfileRadius(confidence, draws, seed);
    }

    @Override
    public String toString() {
        return "RWPI at " + Phrases.percent(confidence);
    }
}
