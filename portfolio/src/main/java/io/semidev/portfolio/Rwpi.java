package io.semidev.portfolio;

import io.semidev.core.Norm;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.radius.KeptSums;
import io.semidev.portfolio.internal.radius.ProfileDraws;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Robust Wasserstein profile inference: the radius is η / √N, where η is a quantile of the largest entry of a normal
 * vector with the covariance of (1 + |λ₁|) · |returns|, and λ₁ comes from the duals of the SAA portfolio.
 */
public final class Rwpi extends RadiusRule {
    static final Rwpi DEFAULT = new Rwpi(0.95, OptionalInt.of(1000), 1);

    /** Every draw's result is kept, and no quantile needs more. */
    private static final int MAX_DRAWS = 10_000_000;

    /** The paper takes one draw per this many periods. */
    private static final int PERIODS_PER_PAPER_DRAW = 5;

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
    boolean restsOnFloor(Optimizer optimizer) {
        return true;
    }

    @Override
    Radius choose(ProblemFamily family) {
        return choose(family, 0, KeptSums.none());
    }

    @Override
    ByWindow forWindows() {
        KeptSums kept = KeptSums.forWindows();
        return (family, first) -> choose(family, first, kept);
    }

    private Radius choose(ProblemFamily family, int first, KeptSums kept) {
        Sample sample = family.sample;
        if (family.optimizer.norm() != Norm.MAX) {
            throw AllocationCode.RWPI_NEEDS_MAX_NORM.refuse();
        }
        if (!family.optimizer.suitsRwpi()) {
            throw AllocationCode.RWPI_NEEDS_LONG_ONLY.refuse();
        }
        if (sample.periods() < 2) {
            throw AllocationCode.RWPI_NEEDS_PERIODS.refuse();
        }
        Solution saa = family.saa(family.withStatedFloor(0));
        double multiplier = saa.floorMultiplier() - Arrays.stream(saa.duals()).sum();
        int count = draws.orElse(Math.max(1, sample.periods() / PERIODS_PER_PAPER_DRAW));
        ProfileDraws profile = new ProfileDraws(sample, family.clock.settings().threads(), first, kept);
        ProfileDraws.Quantile quantile = profile.quantile(confidence, count, seed, family.clock::mustStop);
        return new Radius(
                (1 + Math.abs(multiplier)) * quantile.value() / Math.sqrt(sample.periods()),
                false,
                "RWPI at " + Phrases.percent(confidence) + " confidence, from " + quantile.draws() + " draws",
                OptionalInt.of(profile.widestAsset()));
    }

    @Override
    public String toString() {
        return "RWPI at " + Phrases.percent(confidence);
    }
}
