package io.semidev.portfolio.internal.allocation;

import java.util.OptionalInt;

/**
 * A radius, and where it came from.
 *
 * @param isGiven whether the user gave it as a number
 * @param drivingAsset the asset that did most to make it large, if its rule knows one
 */
public record Radius(double value, boolean isGiven, String explanation, OptionalInt drivingAsset) {}
