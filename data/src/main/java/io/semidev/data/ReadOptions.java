package io.semidev.data;

import io.semidev.core.internal.Fields;
import io.semidev.data.internal.source.ReadCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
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
        PRICES,
        /** Logarithmic returns, as fractions or in percent: r becomes exp(r) - 1. */
        LOG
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

    /** How the cells of a table stand for assets. */
    public enum Layout {
        /** The layout that fits the table best. A tie is refused. */
        DETECT,
        /** A column for each asset. */
        WIDE,
        /** A row for each period and asset. */
        LONG,
        /** A row for each asset, with the periods across the header. */
        ACROSS,
        /** Several columns for each ticker, headed as its close, its volume and so on. */
        FIELDS,
        /** Open, high, low and close, told apart by their numbers. */
        BARS
    }

    /** For {@link #withDateColumn}: the rows have no labels. */
    public static final String NO_COLUMN = "none";

    private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

    /** Changed only on a fresh copy, before the final field below publishes it. */
    private static final class Values extends Fields<Values> {
        Optional<String> from = Optional.empty();
        Optional<String> to = Optional.empty();
        List<String> assets = List.of();
        List<String> exclude = List.of();
        Input input = Input.DETECT;
        Optional<Missing> missing = Optional.empty();
        Optional<Boolean> commonDates = Optional.empty();
        Optional<String> table = Optional.empty();
        Optional<String> dateFormat = Optional.empty();
        Optional<String> encoding = Optional.empty();
        Optional<Character> delimiter = Optional.empty();
        Optional<Character> decimalMark = Optional.empty();
        OptionalInt headerRow = OptionalInt.empty();
        Layout layout = Layout.DETECT;
        Optional<String> dateColumn = Optional.empty();
        Optional<String> assetColumn = Optional.empty();
        Optional<String> valueColumn = Optional.empty();
        Optional<String> benchmark = Optional.empty();
        Set<String> accepted = Set.of();
    }

    private final Values values;

    private ReadOptions(Values values) {
        this.values = values;
    }

    private ReadOptions with(Consumer<Values> change) {
        return new ReadOptions(values.with(change));
    }

    /** Every period and asset of the first table, with everything detected; a gap is a doubt, and stops the reading. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * The date of the first return to keep, such as {@code 2023-05-31}, {@code 2023-05} or {@code 2023}; in a table
     * without dates, a row label. Null keeps all.
     */
    public ReadOptions withFrom(@Nullable String from) {
        return with(copy -> copy.from = Optional.ofNullable(from));
    }

    /** The date of the last return to keep, spelled as for {@link #withFrom}. {@code 2023-05} includes all of May. */
    public ReadOptions withTo(@Nullable String to) {
        return with(copy -> copy.to = Optional.ofNullable(to));
    }

    /** Reads on past the doubts with these {@linkplain io.semidev.core.diagnostic.Diagnostic#code() codes}, which become warnings. */
    public ReadOptions withAccepted(String... codes) {
        return with(copy -> copy.accepted = Set.copyOf(List.of(codes)));
    }

    public Set<String> accepted() {
        return values.accepted;
    }

    /** Keeps only these assets, in the file's order. Empty keeps all. An unknown name is an error. */
    public ReadOptions withAssets(List<String> assets) {
        return with(copy -> copy.assets = List.copyOf(assets));
    }

    /** Leaves these columns out, whatever they hold. An unknown name is an error. */
    public ReadOptions withExclude(List<String> exclude) {
        return with(copy -> copy.exclude = List.copyOf(exclude));
    }

    /** Names the column that serves as a benchmark, so that an index or a rate there is no doubt. Null names none. */
    public ReadOptions withBenchmark(@Nullable String benchmark) {
        return with(copy -> copy.benchmark = Optional.ofNullable(benchmark));
    }

    /** Says what the numbers are. */
    public ReadOptions withInput(Input input) {
        return with(copy -> copy.input = Objects.requireNonNull(input, "input"));
    }

    /** Says what to do about gaps inside the chosen range. Closed markets then count as gaps, unless {@link #withCommonDates} says otherwise. */
    public ReadOptions withMissing(Missing missing) {
        return with(copy -> copy.missing = Optional.of(missing));
    }

    /**
     * Whether to leave out the days on which some markets are closed before prices become returns. By default this happens
     * unless {@link #withMissing} is called.
     */
    public ReadOptions withCommonDates(boolean commonDates) {
        return with(copy -> copy.commonDates = Optional.of(commonDates));
    }

    /** Names the encoding of text files without a byte-order mark, such as {@code windows-1251} or {@code GBK}. Null detects it. */
    public ReadOptions withEncoding(@Nullable String encoding) {
        return with(copy -> copy.encoding = Optional.ofNullable(encoding));
    }

    /** Picks a table, a sheet or a file of an archive: its number from 1, or words of its title. Null takes the first. */
    public ReadOptions withTable(@Nullable String table) {
        return with(copy -> copy.table = Optional.ofNullable(table));
    }

    /**
     * Says how dates are written: {@code dmy}, {@code mdy}, {@code ymd}, or a {@link java.time.format.DateTimeFormatter}
     * pattern such as {@code dd/MM/yyyy}. Null detects it.
     */
    public ReadOptions withDateFormat(@Nullable String dateFormat) {
        return with(copy -> copy.dateFormat = Optional.ofNullable(dateFormat));
    }

    /**
     * Says what separates the cells of a text file. A space stands for any run of spaces.
     *
     * @throws IllegalArgumentException for a digit, a quotation mark, or a control character other than a tab
     */
    public ReadOptions withDelimiter(char delimiter) {
        if (Character.isDigit(delimiter) || delimiter == '"' || (delimiter < ' ' && delimiter != '\t')) {
            throw ReadCode.BAD_DELIMITER.refuse(delimiter);
        }
        return with(copy -> copy.delimiter = Optional.of(delimiter));
    }

    /**
     * Says whether 1,234 is about one or about a thousand.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw ReadCode.BAD_DECIMAL_MARK.refuse(mark);
        }
        return with(copy -> copy.decimalMark = Optional.of(mark));
    }

    /**
     * The line that names the columns, counted from 1 as in an editor, or 0 if there is none.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public ReadOptions withHeaderRow(int line) {
        if (line < 0) {
            throw ReadCode.BAD_HEADER_ROW.refuse(line);
        }
        return with(copy -> copy.headerRow = OptionalInt.of(line));
    }

    /** Says how the table is laid out. */
    public ReadOptions withLayout(Layout layout) {
        return with(copy -> copy.layout = Objects.requireNonNull(layout, "layout"));
    }

    /** The column of dates or labels: its heading, its number from 1, or {@link #NO_COLUMN}. Null detects it. */
    public ReadOptions withDateColumn(@Nullable String column) {
        return with(copy -> copy.dateColumn = Optional.ofNullable(column));
    }

    /** The column that names the asset of each row, by its heading or its number from 1. Null detects it. */
    public ReadOptions withAssetColumn(@Nullable String column) {
        return with(copy -> copy.assetColumn = Optional.ofNullable(column));
    }

    /** The column of a long table's prices or returns, or the field to read of each ticker. Null detects it. */
    public ReadOptions withValueColumn(@Nullable String column) {
        return with(copy -> copy.valueColumn = Optional.ofNullable(column));
    }

    public Optional<String> from() {
        return values.from;
    }

    public Optional<String> to() {
        return values.to;
    }

    public List<String> assets() {
        return values.assets;
    }

    public List<String> exclude() {
        return values.exclude;
    }

    public Input input() {
        return values.input;
    }

    public Optional<String> benchmark() {
        return values.benchmark;
    }

    /** Whether {@link #withMissing} was called. Otherwise {@link #missing} holds only once the doubt {@code missing-data} is accepted. */
    public boolean statesMissing() {
        return values.missing.isPresent();
    }

    public Missing missing() {
        return values.missing.orElse(Missing.DROP_ASSETS);
    }

    public Optional<String> table() {
        return values.table;
    }

    public Optional<String> dateFormat() {
        return values.dateFormat;
    }

    public boolean commonDates() {
        return values.commonDates.orElse(values.missing.isEmpty());
    }

    public Optional<String> encoding() {
        return values.encoding;
    }

    public Optional<Character> delimiter() {
        return values.delimiter;
    }

    public Optional<Character> decimalMark() {
        return values.decimalMark;
    }

    public OptionalInt headerRow() {
        return values.headerRow;
    }

    public Layout layout() {
        return values.layout;
    }

    public Optional<String> dateColumn() {
        return values.dateColumn;
    }

    public Optional<String> assetColumn() {
        return values.assetColumn;
    }

    public Optional<String> valueColumn() {
        return values.valueColumn;
    }
}
