package io.semidev.data.internal.layout;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.DateFormat;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Stamp;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.Header;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores each column as the one that holds the periods. Dates and counters can look like prices, and must never be assets. */
final class LabelFinder {
    /** Why a column may hold the periods, from the weakest reason to the strongest. */
    private enum Reason {
        NONE,
        /** Only the first column can qualify without looking like dates. */
        STANDS_FIRST,
        HEADED_COUNTER,
        FORMATTED_DATES,
        HEADED_NUMERIC_DATES,
        DATES,
        HEADED_DATES
    }

    private record Claim(ColumnProfile column, Labels.Kind kind, Reason reason) {}

    /** Prices that rise or fall this many times in succession, in whole numbers, are too rare to allow for. */
    private static final int CONVINCING_RUN = 8;

    private final FoundTable table;
    private final Header header;
    private final DateFormat format;
    private final boolean given;
    private final int first;

    private LabelFinder(FoundTable table, Source source, boolean given) {
        this.table = table;
        this.header = table.header();
        this.format = DateFormat.of(source);
        this.given = given;
        int assets = source.options().assetColumn().isPresent()
                ? table.named(source.options().assetColumn().get(), source).index()
                : -1;
        this.first = table.margin() + (assets == table.margin() ? 1 : 0);
    }

    static Labels find(FoundTable table, CellRows rows, Source source) {
        String name = source.options().dateColumn().orElse(null);
        LabelFinder finder = new LabelFinder(table, source, name != null);
        List<ColumnProfile> columns =
                table.columns().subList(0, table.rows().get(0).filled());
        if (name != null) {
            columns = name.equalsIgnoreCase(ReadOptions.NO_COLUMN) ? List.of() : List.of(table.named(name, source));
        }
        List<Claim> claims = new ArrayList<>();
        for (ColumnProfile column : columns) {
            Claim claim = finder.claim(column);
            if (claim.kind() != Labels.Kind.NONE) {
                claims.add(claim);
            }
        }
        claims.sort((one, other) -> other.reason().compareTo(one.reason()));
        if (claims.isEmpty()) {
            source.decide(Setting.DATE_COLUMN, ReadOptions.NO_COLUMN, ReadCode.NO_LABELS.of(), "");
            return new Labels(Labels.Kind.NONE, -1, 0, finder.format, rows);
        }
        Claim best = claims.get(0);
        Labels labels = new Labels(best.kind(), best.column().index(), finder.extraColumns(best), finder.format, rows);
        source.decide(
                Setting.DATE_COLUMN,
                table.nameOf(best.column()),
                ReadCode.LABELS_FOUND.of(labels.isDated(), best.column().first().text()),
                claims.size() > 1 ? table.nameOf(claims.get(1).column()) : "");
        return labels;
    }

    private Claim claim(ColumnProfile column) {
        boolean isFirst = given || column.index() == first;
        String heading = header.labelName(column.index());
        boolean headed = given || Lexicon.namesPeriods(heading);
        if (!isFirst && !headed && !heading.isEmpty() && column.first().kind() == Cell.Kind.NUMBER) {
            return new Claim(column, Labels.Kind.NONE, Reason.NONE);
        } else if (column.most(
                cell -> cell.isSureDate() || ((isFirst || !cell.isNumber()) && format.matchesPattern(cell.text())))) {
            return new Claim(column, Labels.Kind.DATES, headed ? Reason.HEADED_DATES : Reason.DATES);
        }
        Labels.Kind numeric = headed ? numericDates(column, heading) : Labels.Kind.NONE;
        if (numeric != Labels.Kind.NONE) {
            return new Claim(column, numeric, Reason.HEADED_NUMERIC_DATES);
        } else if ((headed || (heading.isEmpty() && header.names() != null && header.fields() == null))
                && column.most(
                        cell -> cell.text().length() > 4 && DateText.isCompactDate(Labels.unformatted(cell.text())))) {
            return new Claim(column, Labels.Kind.FORMATTED_DATES, Reason.FORMATTED_DATES);
        } else if (headed && column.most(Cell::isWhole) && !table.column(first).isNumeric()) {
            return new Claim(column, plainKind(column, heading), Reason.HEADED_COUNTER);
        }
        return new Claim(column, isFirst ? plainKind(column, heading) : Labels.Kind.NONE, Reason.STANDS_FIRST);
    }

    /** Dates written as numbers, under a heading that says so. */
    private Labels.Kind numericDates(ColumnProfile column, String heading) {
        if (matches(column, "\\d{4}(\\d\\d){0,2}|\\d{4}\\.(0\\d|1[0-2]?)")
                && column.most(cell -> DateText.parse(cell.text()) != null)) {
            return Labels.Kind.DATES;
        } else if (matches(column, "(\\d{9,10}|\\d{12,13})(\\.0+)?")) {
            return Labels.Kind.UNIX_TIME;
        }
        return (given || Lexicon.namesDays(heading)) && matches(column, "[1-6]\\d{4}([.,]\\d+)?")
                ? Labels.Kind.SERIAL_DAYS
                : Labels.Kind.NONE;
    }

    private static boolean matches(ColumnProfile column, String pattern) {
        return column.most(cell -> cell.hasDigit() && cell.text().matches(pattern));
    }

    /** A time after a date, or Month and perhaps Day after Year. */
    private int extraColumns(Claim claim) {
        ColumnProfile next = table.column(claim.column().index() + 1);
        if (claim.reason().compareTo(Reason.DATES) >= 0) {
            return next.most(cell -> cell.text().indexOf(':') > 0)
                            && matches(next, "(?i)\\d{1,2}(:\\d\\d){1,2}( ?[ap]m)?")
                    ? 1
                    : 0;
        } else if (claim.kind() != Labels.Kind.DATES || !isHeaded(claim.column(), "year") || !isHeaded(next, "month")) {
            return 0;
        }
        ColumnProfile day = table.column(next.index() + 1);
        return isHeaded(day, "day") && day.most(Cell::isWhole) ? 2 : 1;
    }

    private static boolean isHeaded(ColumnProfile column, String word) {
        return Text.key(column.heading()).equals(word);
    }

    private Labels.Kind plainKind(ColumnProfile column, String heading) {
        if (column.isNumeric()) {
            Labels.Kind kind = numberKind(column, heading);
            return given && kind == Labels.Kind.NONE ? Labels.Kind.NUMBERS : kind;
        } else if (column.most(cell -> !cell.isWord())) {
            return Labels.Kind.NONE;
        }
        return column.most(Cell::hasDigit) ? Labels.Kind.TEXT_WITH_DIGITS : Labels.Kind.TEXT;
    }

    /** Numbers are labels if their heading says so, or if they run in order as prices would not. */
    private Labels.Kind numberKind(ColumnProfile column, String heading) {
        boolean announced = given || (header.names() != null && (heading.isEmpty() || Lexicon.namesLabels(heading)));
        List<String> cells =
                column.cells().stream().filter(Cell::isNumber).map(Cell::text).toList();
        double[] values = cells.stream()
                .mapToDouble(cell -> NumberText.parse(cell.replace(',', '.'), '.'))
                .toArray();
        double[] steps = steps(values);
        boolean oneWay = DoubleStream.of(steps).allMatch(step -> step >= 0)
                || DoubleStream.of(steps).allMatch(step -> step <= 0);
        boolean whole =
                cells.stream().allMatch(cell -> Text.isDigits(cell.endsWith(".0") ? cell.replace(".0", "") : cell));
        if (FoundTable.widest(table.rows()) <= column.index() + 1
                || !(whole || (announced && oneWay && values[0] >= 1000))) {
            return Labels.Kind.NONE;
        }
        boolean counts = oneWay && steps.length > 1 && DoubleStream.of(steps).allMatch(step -> Math.abs(step) == 1);
        boolean longRun = oneWay
                && values.length >= CONVINCING_RUN
                && DoubleStream.of(steps).filter(step -> step == 0).count() <= 1;
        if (column.most(Cell::isCompactDate) && (announced || longRun || (counts && values[0] > 1900))) {
            return Labels.Kind.DATES;
        } else if (!counts && longRun && areDayNumbers(values[0], steps)) {
            return Labels.Kind.SERIAL_DAYS;
        } else if (!counts && areShortDates(cells)) {
            return Labels.Kind.SHORT_DATES;
        }
        boolean besideDecimals =
                table.column(column.index() + 1).any(cell -> cell.text().matches(".*[.,].*"));
        // T and N are tickers too.
        if ((announced && (oneWay || heading.length() != 1 || values[0] <= 1))
                || (counts && (longRun || (values[0] <= 1 && besideDecimals)))) {
            return Labels.Kind.NUMBERS;
        }
        return longRun && besideDecimals ? Labels.Kind.NUMBERS_IN_ORDER : Labels.Kind.NONE;
    }

    /** From 1954 to 2064, at most a month apart. */
    private static boolean areDayNumbers(double first, double[] steps) {
        return first > 20_000 && first < 60_000 && DoubleStream.of(steps).allMatch(step -> Math.abs(step) <= 35);
    }

    /** Valid days that follow one another, except where a century turns. */
    private static boolean areShortDates(List<String> cells) {
        return cells.size() >= CONVINCING_RUN
                && Stream.of(DateText.Order.values()).anyMatch(order -> {
                    double[] days = cells.stream()
                            .mapToDouble(cell -> shortDate(cell, order))
                            .toArray();
                    return Math.abs(DoubleStream.of(steps(days))
                                    .map(Math::signum)
                                    .sum())
                            >= days.length - 3;
                });
    }

    /** In milliseconds, or NaN. */
    private static double shortDate(String cell, DateText.Order order) {
        DateText date = cell.length() == 6 ? DateText.parse(Labels.parted(cell)) : null;
        Stamp stamp = date == null ? null : date.resolve(order);
        return stamp == null ? Double.NaN : (double) stamp.epochMillis();
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }
}
