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
        return constraints().upperBound(asset, maxWeight());
    }

    Constraints constraints();

    boolean isPlain();

    /** δ: how far the radius can shift the return of these weights. */
    default double shift(double[] weights) {
        return norm().shift(radius(), weights, constraints().cash());
    }
}
