package io.semidev.cli.options;

import io.semidev.commands.Words;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.ReadOptions.Missing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a file of returns or prices is read. */
final class ReadFlags {
    @Option(names = "--from", paramLabel = "DATE", description = "The first return to use, such as 1963-07.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = "The last return to use; a month or a year covers all of it.")
    private @Nullable String to;

    @Option(names = "--assets", split = ",", paramLabel = "NAME", description = "Use only these assets.")
    private List<String> assets = new ArrayList<>();

    @Option(names = "--exclude", split = ",", paramLabel = "NAME", description = "Leave these assets out.")
    private List<String> exclude = new ArrayList<>();

    @Option(names = "--input", paramLabel = "KIND", description = "returns, percent, log or prices. Default: detected.")
    private @Nullable String input;

    @Option(
            names = "--missing",
            paramLabel = "RULE",
            description =
                    "drop-assets, drop-periods or error. Default: --common-dates, then stop at a gap; a backtest drops assets window by window.")
    private @Nullable String missing;

    @Option(
            names = "--common-dates",
            description = "Leave out the days on which some markets are closed, even with --missing.")
    private boolean commonDates;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of all text files that are not UTF-8, such as windows-1251 or GBK. Default: detected.")
    private @Nullable String encoding;

    @Option(names = "--table", paramLabel = "NAME", description = "Which table or sheet, by title or number.")
    private @Nullable String table;

    @Option(names = "--date-format", paramLabel = "PATTERN", description = "For ambiguous dates, such as dd/MM/yyyy.")
    private @Nullable String dateFormat;

    @Option(
            names = "--delimiter",
            paramLabel = "C",
            description = "Between the cells: one sign, tab or space. Default: detected.")
    private @Nullable String delimiter;

    @Option(names = "--decimal-mark", paramLabel = "C", description = "A point or a comma. Default: detected.")
    private @Nullable String decimalMark;

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The line of the column names, from 1; 0 for none. Default: detected.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--date-column",
            paramLabel = "NAME",
            description = "Its heading or number, or none. Default: detected.")
    private @Nullable String dateColumn;

    @Option(
            names = "--layout",
            paramLabel = "KIND",
            description = "wide, long, across, fields or bars. Default: detected; see semidev inspect.")
    private @Nullable String layout;

    @Option(names = "--asset-column", paramLabel = "NAME", description = "The column that names each row's asset.")
    private @Nullable String assetColumn;

    @Option(
            names = "--value-column",
            paramLabel = "NAME",
            description = "The prices or returns of a long table, or the field to read of each ticker.")
    private @Nullable String valueColumn;

    boolean anyGiven() {
        return Stream.of(from, to, input, missing, table, dateFormat, encoding).anyMatch(Objects::nonNull)
                || Stream.of(delimiter, decimalMark, dateColumn, layout, assetColumn, valueColumn)
                        .anyMatch(Objects::nonNull)
                || headerRow != null
                || commonDates
                || !assets.isEmpty()
                || !exclude.isEmpty();
    }

    /** What also holds for the files of groups, holdings, prices and limits. */
    ReadOptions forAnyFile() {
        return ReadOptions.defaults().withEncoding(encoding);
    }

    /** {@code needed} is the benchmark, which is read even if --assets leaves it out. */
    ReadOptions options(boolean keepsGaps, Optional<String> needed) {
        List<String> chosen = new ArrayList<>(assets);
        needed.filter(name -> !assets.isEmpty() && assets.stream().noneMatch(name::equalsIgnoreCase))
                .ifPresent(chosen::add);
        List<Input> inputs = List.of(Input.RETURNS, Input.PERCENT, Input.LOG, Input.PRICES);
        ReadOptions options = withPlan(forAnyFile())
                .withFrom(from)
                .withTo(to)
                .withAssets(chosen)
                .withExclude(exclude)
                .withInput(choose("--input", input, inputs).orElse(Input.DETECT))
                .withBenchmark(needed.orElse(null))
                .withCommonDates(commonDates || missing == null)
                .withTable(table)
                .withDateFormat(dateFormat);
        if (keepsGaps && gapRule() != Missing.ERROR) {
            return options.withMissing(Missing.KEEP);
        }
        return missing == null ? options : options.withMissing(gapRule());
    }

    Missing gapRule() {
        return choose("--missing", missing, List.of(Missing.DROP_ASSETS, Missing.DROP_PERIODS, Missing.ERROR))
                .orElse(Missing.DROP_ASSETS);
    }

    private ReadOptions withPlan(ReadOptions defaults) {
        List<Layout> layouts = List.of(Layout.WIDE, Layout.LONG, Layout.ACROSS, Layout.FIELDS, Layout.BARS);
        ReadOptions options = defaults.withLayout(
                        choose("--layout", layout, layouts).orElse(Layout.DETECT))
                .withDateColumn(dateColumn)
                .withAssetColumn(assetColumn)
                .withValueColumn(valueColumn);
        options = delimiter == null ? options : options.withDelimiter(sign("--delimiter", delimiter));
        options = decimalMark == null ? options : options.withDecimalMark(sign("--decimal-mark", decimalMark));
        return headerRow == null ? options : options.withHeaderRow(headerRow);
    }

    private static <E extends Enum<E>> Optional<E> choose(String flag, @Nullable String word, List<E> choices) {
        return Optional.ofNullable(word).map(given -> Words.choose(flag, given, choices));
    }

    /** Names spare the user the shell's quoting. */
    private static char sign(String flag, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "point" -> '.';
            default -> {
                if (text.length() != 1) {
                    throw CommandCode.NOT_ONE_SIGN.refuse(flag, text);
                }
                yield text.charAt(0);
            }
        };
    }
}
