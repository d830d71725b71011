package io.semidev.portfolio.internal.allocation;

/** Chooses the radius for one sample. It is not nested in {@link Radius}, since JDK 17's javadoc fails on a type inside a record. */
public interface RadiusChooser {
    Radius choose(Calibration calibration);

    /** Whether the radius grows with the price of the floor. */
    default boolean restsOnFloor() {
        return false;
    }
}
