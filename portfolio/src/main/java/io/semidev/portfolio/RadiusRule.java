package io.semidev.portfolio;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.RadiusChooser;
import io.semidev.portfolio.internal.radius.ProfileUnlessFlat;

/** How the Wasserstein radius is chosen. Rules are immutable and thread-safe. */
public abstract class RadiusRule {
    RadiusRule() {}

    /** A given radius, as a fraction per period. Zero is the sample average (SAA) model. */
    public static RadiusRule fixed(double radius) {
        Checks.radius(radius);
        return new RadiusRule() {
            @Override
            RadiusChooser chooser(Choices choices) {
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

    /**
     * An optimizer's default, with these two rules in place of the plain ones. RWPI chooses where it is derived and leaves a choice: for the least
     * risk of a long-only portfolio in the maximum norm, with no benchmark, in a model that it does not make flat. Cross-validation
     * chooses elsewhere.
     */
    public static RadiusRule either(Rwpi rwpi, CrossValidation crossValidation) {
        return new RadiusRule() {
            @Override
            RadiusChooser chooser(Choices choices) {
                return choices.prefersRwpi()
                        ? new ProfileUnlessFlat(rwpi.chooser(choices), crossValidation.chooser(choices))
                        : crossValidation.chooser(choices);
            }

            @Override
            public String toString() {
                return rwpi + " or " + crossValidation;
            }
        };
    }

    abstract RadiusChooser chooser(Choices choices);
}
