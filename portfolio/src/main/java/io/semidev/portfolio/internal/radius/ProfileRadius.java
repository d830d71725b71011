package io.semidev.portfolio.internal.radius;

import io.semidev.core.Norm;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Calibration;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.RadiusChooser;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * The work of {@link io.semidev.portfolio.Rwpi}.
 *
 * @param draws empty for as many as the paper takes
 */
public record ProfileRadius(double confidence, OptionalInt draws, long seed) implements RadiusChooser {
    /** The paper takes one draw per this many periods. */
    private static final int PERIODS_PER_PAPER_DRAW = 5;

    @Override
    public boolean restsOnFloor() {
        return true;
    }

    @Override
    public Radius choose(Calibration calibration) {
        return choose(calibration, 0, KeptSums.none());
    }

    @Override
    public IntFunction<RadiusChooser> forWindows() {
        KeptSums kept = KeptSums.forWindows();
        return first -> calibration -> choose(calibration, first, kept);
    }

    private Radius choose(Calibration calibration, int first, KeptSums kept) {
        Sample sample = calibration.sample;
        if (calibration.choices.norm() != Norm.MAX) {
            throw AllocationCode.RWPI_NEEDS_MAX_NORM.refuse();
        }
        if (!calibration.choices.suitsRwpi()) {
            throw AllocationCode.RWPI_NEEDS_LONG_ONLY.refuse();
        }
        if (sample.periods() < 2) {
            throw AllocationCode.RWPI_NEEDS_PERIODS.refuse();
        }
        Solution saa = calibration.saa(calibration.withStatedFloor(0));
        double multiplier = saa.floorMultiplier() - Arrays.stream(saa.duals()).sum();
        int count = draws.orElse(Math.max(1, sample.periods() / PERIODS_PER_PAPER_DRAW));
        ProfileDraws profile =
                new ProfileDraws(sample, calibration.choices.settings().threads(), first, kept);
        ProfileDraws.Quantile quantile = profile.quantile(confidence, count, seed, calibration.clock::mustStop);
        return new Radius(
                (1 + Math.abs(multiplier)) * quantile.value() / Math.sqrt(sample.periods()),
                false,
                "RWPI at " + Phrases.percent(confidence) + " confidence, from " + quantile.draws() + " draws",
                OptionalInt.of(profile.widestAsset()));
    }
}
