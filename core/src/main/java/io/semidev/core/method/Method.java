package io.semidev.core.method;

/** An algorithm. It offers portfolios and slopes to the run's certifier, and says why it stopped. */
@FunctionalInterface
public interface Method {
    Stop minimise(Run run);
}
