package io.semidev.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: start from {@link #defaults()}, and each {@code with} method returns a changed copy. */
public final class ReadOptions {
    /** What the numbers in a file are. */
    public enum Input {
        /** Decided from the headers and the numbers. */
        DETECT,
        /** Simple returns as fractions: 0.01 is 1%. */
        RETURNS,
        /** Simple returns in percent: 1 is 1%. */
        PERCENT,
        /** Prices or index levels. */
        PRICES
    }

    /** What to do about gaps. A gap never becomes a zero return. */
    public enum Missing {
        /** Drop every asset that has a gap. */
        DROP_ASSETS,
        /** Drop every period that has a gap. */
        DROP_PERIODS,
        /** Refuse the file at its first gap. */
        ERROR,
        /** Leave gaps in the table as {@code NaN}. */
        KEEP
    }

    private static final ReadOptions DEFAULTS =
            new ReadOptions(null, null, List.of(), List.of(), Input.DETECT, Missing.DROP_ASSETS, null, null);

    private final @Nullable String from;
    private final @Nullable String to;
    private final List<String> assets;
    private final List<String> exclude;
    private final Input input;
    private final Missing missing;
    private final @Nullable String table;
    private final @Nullable String dateFormat;

    private ReadOptions(
            @Nullable String from,
            @Nullable String to,
            List<String> assets,
            List<String> exclude,
            Input input,
            Missing missing,
            @Nullable String table,
            @Nullable String dateFormat) {
        this.from = from;
        this.to = to;
        this.assets = List.copyOf(assets);
        this.exclude = List.copyOf(exclude);
        this.input = Objects.requireNonNull(input, "input");
        this.missing = Objects.requireNonNull(missing, "missing");
        this.table = table;
        this.dateFormat = dateFormat;
    }

    /** Every period and asset of the first table, with everything detected; assets with gaps are dropped. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * The date of the first return to keep, such as {@code 2023-05-31}, {@code 2023-05} or {@code 2023}; in a table
     * without dates, a row label. Null keeps all.
     */
    public ReadOptions withFrom(@Nullable String from) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** The date of the last return to keep, spelled as for {@link #withFrom}. {@code 2023-05} includes all of May. */
    public ReadOptions withTo(@Nullable String to) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** Keeps only these assets, in the file's order. Empty keeps all. An unknown name is an error. */
    public ReadOptions withAssets(List<String> assets) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** Leaves these columns out, whatever they hold. An unknown name is an error. */
    public ReadOptions withExclude(List<String> exclude) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** Says what the numbers are. */
    public ReadOptions withInput(Input input) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** Says what to do about gaps inside the chosen range. */
    public ReadOptions withMissing(Missing missing) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /** Picks a table, a sheet or a file of an archive: its number from 1, or words of its title. Null takes the first. */
    public ReadOptions withTable(@Nullable String table) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    /**
     * Says how dates are written: {@code dmy}, {@code mdy}, {@code ymd}, or a {@link java.time.format.DateTimeFormatter}
     * pattern such as {@code dd/MM/yyyy}. Null detects it.
     */
    public ReadOptions withDateFormat(@Nullable String dateFormat) {
        return new ReadOptions(from, to, assets, exclude, input, missing, table, dateFormat);
    }

    public Optional<String> from() {
        return Optional.ofNullable(from);
    }

    public Optional<String> to() {
        return Optional.ofNullable(to);
    }

    public List<String> assets() {
        return assets;
    }

    public List<String> exclude() {
        return exclude;
    }

    public Input input() {
        return input;
    }

    public Missing missing() {
        return missing;
    }

    public Optional<String> table() {
        return Optional.ofNullable(table);
    }

    public Optional<String> dateFormat() {
        return Optional.ofNullable(dateFormat);
    }
}
