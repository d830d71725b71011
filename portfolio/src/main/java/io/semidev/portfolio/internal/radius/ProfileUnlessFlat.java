package io.semidev.portfolio.internal.radius;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.Calibration;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.RadiusChooser;

/** RWPI's radius, unless it makes the model flat and so leaves no choice. Cross-validation then chooses, if it has the periods. */
public record ProfileUnlessFlat(ProfileRadius profile, FoldedRadius folded) implements RadiusChooser {
    @Override
    public boolean restsOnFloor() {
        return true;
    }

    @Override
    public Radius choose(Calibration calibration) {
        Radius inferred = profile.choose(calibration);
        if (!folded.fits(calibration.sample) || !calibration.isFlatAt(inferred.value())) {
            return inferred;
        }
        Radius validated = folded.choose(calibration);
        String why = ", since the model is flat at RWPI's " + Phrases.percent(inferred.value());
        return new Radius(validated.value(), false, validated.explanation() + why, validated.drivingAsset());
    }
}
