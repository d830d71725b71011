package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Printable;
import io.semidev.data.InputException;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.DateText;
import io.semidev.data.internal.notation.DateText.Order;
import io.semidev.data.internal.notation.Stamp;
import io.semidev.data.internal.profile.ColumnProfile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as it stood on each of some dates. A snapshot is known once its day, or its month, is over. Immutable. */
public final class Snapshots<T> {
    private record Snapshot<T>(String date, T table) {}

    private final String name;

    /** By the moment from which it is known. */
    private final NavigableMap<LocalDateTime, Snapshot<T>> known = new TreeMap<>();

    private Snapshots(String name) {
        this.name = name;
    }

    /** The name is for messages. */
    public static <T> Snapshots<T> of(String name, Map<LocalDate, T> byDate) {
        if (byDate.isEmpty()) {
            throw AccountCode.NO_SNAPSHOTS.refuse(name);
        }
        Snapshots<T> series = new Snapshots<>(name);
        byDate.forEach((day, table) ->
                series.known.put(day.plusDays(1).atStartOfDay(), new Snapshot<>(day.toString(), table)));
        return series;
    }

    /** The rows of each date; empty if the table has no column of dates. */
    static Optional<Snapshots<AssetRows>> of(AssetRows table) {
        return table.dateColumn().map(column -> {
            Map<String, List<CellRow>> byCell = table.rows().stream()
                    .collect(Collectors.groupingBy(
                            row -> row.cell(column.index()), LinkedHashMap::new, Collectors.toList()));
            Map<Stamp, List<CellRow>> byDate = new HashMap<>();
            Iterator<Stamp> stamps = dates(table, column, byCell).iterator();
            byCell.values().forEach(rows -> byDate.computeIfAbsent(stamps.next(), date -> new ArrayList<>())
                    .addAll(rows));
            if (byDate.size() > 1
                    && table.rows().stream().map(row -> row.cell(table.key())).allMatch(new HashSet<>()::add)) {
                table.source().warn(AccountCode.DATES_ARE_NO_SNAPSHOTS, column.heading(), byDate.size());
            }
            Snapshots<AssetRows> series =
                    new Snapshots<>(Printable.of(table.source().name()));
            byDate.forEach((date, rows) ->
                    series.known.merge(date.end(), new Snapshot<>(date.label(), table.only(rows)), (first, second) -> {
                        throw table.source().error(AccountCode.SNAPSHOTS_COINCIDE, first.date, second.date);
                    }));
            return series;
        });
    }

    /** The one way to read all the cells as dates. */
    private static List<Stamp> dates(AssetRows table, ColumnProfile column, Map<String, List<CellRow>> byCell) {
        List<DateText> texts = new ArrayList<>();
        byCell.forEach((cell, rows) -> {
            DateText text = DateText.parse(cell);
            if (text == null
                    || text.hasShortYear()
                    || (text.resolve(Order.DMY) == null && text.resolve(Order.MDY) == null)) {
                throw NamedRows.badCell(table, rows.get(0), column, "not a date such as 2024-01-31");
            }
            texts.add(text);
        });
        List<List<Stamp>> readings = Stream.of(Order.DMY, Order.MDY)
                .map(order -> texts.stream()
                        .flatMap(text -> Stream.ofNullable(text.resolve(order)))
                        .toList())
                .filter(stamps -> stamps.size() == texts.size())
                .distinct()
                .toList();
        if (readings.size() != 1) {
            throw table.source().error(AccountCode.SNAPSHOT_DATES_AMBIGUOUS, column.heading());
        }
        return readings.get(0);
    }

    /** The same dates, each with what the function makes of it and its table. */
    public <U> Snapshots<U> map(BiFunction<String, T, U> function) {
        Snapshots<U> mapped = new Snapshots<>(name);
        known.forEach((moment, own) ->
                mapped.known.put(moment, new Snapshot<>(own.date, function.apply(own.date, own.table))));
        return mapped;
    }

    /** The earliest first. */
    public List<T> tables() {
        return known.values().stream().map(Snapshot::table).toList();
    }

    /** Whether any is known at the end of the period with this label, which is a date in ISO form. */
    public boolean reaches(String period) {
        return known.floorKey(endOf(period)) != null;
    }

    /**
     * The latest that is known then.
     *
     * @throws InputException if there is none yet
     */
    public T at(String period) {
        Map.Entry<LocalDateTime, Snapshot<T>> latest = known.floorEntry(endOf(period));
        if (latest == null) {
            throw InputException.of(AccountCode.NO_SNAPSHOT_YET
                    .of(known.firstEntry().getValue().date, period)
                    .at(name));
        }
        return latest.getValue().table;
    }

    private static LocalDateTime endOf(String period) {
        return Optional.ofNullable(DateText.parse(period))
                .map(text -> text.resolve(Order.YMD))
                .orElseThrow(AccountCode.SNAPSHOTS_NEED_DATES::refuse)
                .end();
    }
}
