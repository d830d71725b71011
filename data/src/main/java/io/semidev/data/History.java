package io.semidev.data;

import io.semidev.core.Sample;
import java.util.List;

/**
 * A source's own numbers on all its dates, before any cleaning. A backtest values money by them, and cleans each of its
 * windows by that window alone. Immutable.
 */
public interface History {
    /** With those of any periods that were dropped for their gaps, in which time passed too. */
    List<String> elapsedLabels();

    /** Of the periods. */
    List<String> labels();

    /** Whether it was read so as to lose the periods with gaps, rather than the assets. */
    boolean dropsPeriods();

    /** Whether the asset's last move includes a delisting return. */
    boolean isDelisted(int asset);

    /** Whether the asset can be traded at the end of the period. */
    boolean hasPrice(int period, int asset);

    /** The return since the asset's last price, however long ago; 0 if it has none now, or had none before. */
    double move(int period, int asset);

    /** Whether it is of returns, and lacks none. Its windows then need no cleaning. */
    boolean isComplete();

    /** Some periods of a {@linkplain #isComplete complete} history. */
    Sample sample(int first, int length);

    /** By asset, the returns of these periods as if the source ended with them: on common dates, with NaN for a true gap. */
    double[][] window(int first, int length, boolean dropsPeriods);
}
