package io.semidev.portfolio.internal.allocation;

import java.util.function.IntFunction;

/** Chooses the radius for one sample. It is not nested in {@link Radius}, since JDK 17's javadoc fails on a type inside a record. */
public interface RadiusChooser {
    Radius choose(Calibration calibration);

    /** Whether the radius grows with the price of the floor. */
    default boolean restsOnFloor() {
        return false;
    }

    /** The choosers of one chain of windows, by the period at which each begins. They may hand work on, and are not thread-safe. */
    default IntFunction<RadiusChooser> forWindows() {
        return first -> this;
    }
}
