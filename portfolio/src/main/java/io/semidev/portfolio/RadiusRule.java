package io.semidev.portfolio;

import io.semidev.core.Settings;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.allocation.FeasibleProblem;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.Ties;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How the Wasserstein radius is chosen. Rules are immutable and thread-safe. */
public abstract class RadiusRule {
    RadiusRule() {}

    /** A given radius, as a fraction per period. Zero is the sample average (SAA) model. */
    public static RadiusRule fixed(double radius) {
        Checks.radius(radius);
        return new RadiusRule() {
            @Override
            Radius choose(ProblemFamily family) {
                return new Radius(radius, true, "fixed", OptionalInt.empty());
            }

            @Override
            OptionalDouble given() {
                return OptionalDouble.of(radius);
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
            Radius choose(ProblemFamily family) {
                if (!family.optimizer.prefersRwpi()) {
                    return crossValidation.choose(family);
                }
                Radius inferred = rwpi.choose(family);
                if (!crossValidation.fits(family.sample) || !isFlat(family, inferred.value())) {
                    return inferred;
                }
                Radius validated = crossValidation.choose(family);
                String why = ", since the model is flat at RWPI's " + Phrases.percent(inferred.value());
                return new Radius(validated.value(), false, validated.explanation() + why, OptionalInt.empty());
            }

            @Override
            boolean restsOnFloor(Optimizer optimizer) {
                return optimizer.prefersRwpi();
            }

            @Override
            public String toString() {
                return rwpi + " or " + crossValidation;
            }
        };
    }

    private static boolean isFlat(ProblemFamily family, double radius) {
        FeasibleProblem problem = family.at(radius);
        Settings settings = family.clock.settings().withWarmStart(null);
        // No deviation of a tied portfolio exceeds the radius, so neither does its sample risk.
        return family.saa(problem).objective() <= radius
                && new Ties(problem.problem(), problem.solve(family.fromSaa(), settings))
                        .areAtRadius(settings.tolerance());
    }

    /** The family has no limits on counts or least sizes. */
    abstract Radius choose(ProblemFamily family);

    /** The radius, if it needs no choosing. */
    OptionalDouble given() {
        return OptionalDouble.empty();
    }

    /** Whether the radius grows with the price of the floor. */
    boolean restsOnFloor(Optimizer optimizer) {
        return false;
    }

    /** Chooses for the window that begins at a period. */
    interface ByWindow {
        Radius choose(ProblemFamily family, int first);
    }

    /** For one chain of windows, which may hand work on from each to the next. */
    ByWindow forWindows() {
        return (family, first) -> choose(family);
    }
}
