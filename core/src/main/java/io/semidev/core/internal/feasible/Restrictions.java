package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.Norm;
import io.semidev.core.Sample;
import java.util.OptionalDouble;

/** The part of a problem that decides which portfolios are allowed. This stage sees no more of it. */
public interface Restrictions {
    Sample sample();

    double radius();

    Norm norm();

    OptionalDouble returnFloor();

    OptionalDouble worstReturnFloor();

    double maxWeight();

    /** The asset's own upper bound or the cap, whichever is lower. A cap of 1 is none, since short positions let a weight exceed 1. */
    default double upperBound(int asset) {
        double own = constraints().upperBound(asset);
        return maxWeight() < 1 ? Math.min(maxWeight(), own) : own;
    }

    Constraints constraints();

    boolean isPlain();
}
