package io.semidev.data;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.source.Journal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a source was read, as far as the reading got.
 *
 * @param plan the choices that were made, in order. Of several files, they are those of the first, or of the one refused
 * @param firstRows the first cells of the header and of the rows below it, or of the file if no table was found; safe to print
 * @param reading empty if the source was refused
 * @param refusal what {@link ReturnFiles#read} would throw
 */
public record Inspection(
        List<Inspection.Choice> plan,
        List<List<String>> firstRows,
        Optional<Reading> reading,
        Optional<InputException> refusal) {
    /** What a plan settles. {@link ReadOptions} has a method for each, such as {@code withHeaderRow}. */
    public enum Setting {
        TABLE,
        ENCODING,
        DELIMITER,
        HEADER_ROW,
        DATE_COLUMN,
        LAYOUT,
        ASSET_COLUMN,
        VALUE_COLUMN,
        DECIMAL_MARK,
        DATE_FORMAT,
        INPUT
    }

    /**
     * One choice of a plan.
     *
     * @param value as the command line spells it; empty if no single value stands for it
     * @param evidence what the file shows, whether or not an option overruled it
     * @param runnerUp the next best value; empty if there is none
     */
    public record Choice(Setting setting, String value, Diagnostic evidence, String runnerUp) {}

    Inspection(Journal journal, @Nullable Reading reading, @Nullable InputException refusal) {
        this(
                List.copyOf(journal.plan().values()),
                List.copyOf(journal.firstRows()),
                Optional.ofNullable(reading),
                Optional.ofNullable(refusal));
    }
}
