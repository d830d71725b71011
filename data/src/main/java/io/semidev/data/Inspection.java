package io.semidev.data;

import io.semidev.core.Diagnostic;
import io.semidev.data.internal.source.Journal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a source was read, as far as the reading got. Immutable. */
public final class Inspection {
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

    private final List<Choice> plan;
    private final List<List<String>> firstRows;
    private final @Nullable Reading reading;
    private final @Nullable InputException refusal;

    Inspection(Journal journal, @Nullable Reading reading, @Nullable InputException refusal) {
        this.plan = List.copyOf(journal.plan().values());
        this.firstRows = List.copyOf(journal.firstRows());
        this.reading = reading;
        this.refusal = refusal;
    }

    /** The choices that were made, in order. Of several files, they are those of the first, or of the one refused. */
    public List<Choice> plan() {
        return plan;
    }

    /** The first cells of the header and of the rows below it, or of the file if no table was found; safe to print. */
    public List<List<String>> firstRows() {
        return firstRows;
    }

    /** Empty if the source was refused. */
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    /** What {@link ReturnFiles#read} would throw. */
    public Optional<InputException> refusal() {
        return Optional.ofNullable(refusal);
    }
}
