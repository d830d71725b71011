package io.semidev.portfolio;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.RadiusChooser;

/** How the Wasserstein radius is chosen. Rules are immutable and thread-safe. */
public abstract class RadiusRule {
    RadiusRule() {}

    /** A given radius, as a fraction per period. Zero is the sample average (SAA) model. */
    public static RadiusRule fixed(double radius) {
        Checks.radius(radius);
        return new RadiusRule() {
            @Override
            RadiusChooser chooser() {
                return new Radius.Given(radius);
            }

            @Override
            public String toString() {
                return Phrases.percent(radius);
            }
        };
    }

    /** Robust Wasserstein profile inference at 95%, from 1,000 seeded draws. */
    public static Rwpi rwpi() {
        return Rwpi.DEFAULT;
    }

    /** Five-fold cross-validation on a grid that suits the norm and the mandate, and scales with the data. */
    public static CrossValidation crossValidation() {
        return CrossValidation.DEFAULT;
    }

    abstract RadiusChooser chooser();
}
