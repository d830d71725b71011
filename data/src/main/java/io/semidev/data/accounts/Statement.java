package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetHeadings;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The positions that the tables of a broker's or a fund's file add up to. */
public final class Statement {
    /** The headings of which holdings need one. */
    private static final Lexicon[] AMOUNTS = {
        Lexicon.WEIGHT, Lexicon.MARKET_VALUE, Lexicon.SHARE_OF_TOTAL, Lexicon.QUANTITY
    };

    /** Rounding and unsettled trades leave a statement off by at most this share. */
    private static final double ROUNDING = 0.01;

    /** Weights that sum to more than this are in percent. */
    private static final int MOST_ACCOUNTS = 50;

    private final List<AssetRows> tables;
    private final List<String> assets;
    private final String title;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Double> shares = new LinkedHashMap<>();
    private final Set<String> cash = new LinkedHashSet<>();

    private final List<Diagnostic> warnings;

    private Statement(List<AssetRows> tables, List<String> assets) {
        this.tables = tables;
        this.assets = assets;
        title = tables.get(0).source().name();
        warnings = new ArrayList<>(tables.get(0).warnings());
    }

    /** Reads the file once, and gives its positions under the names of any source's assets, which are none while the source is unknown. */
    public static Function<List<String>, Positions> read(Path file, ReadOptions options) {
        List<AssetRows> tables = AssetFinder.read(file, options, AMOUNTS);
        return assets -> {
            Statement statement = new Statement(tables, assets);
            try {
                return statement.addUp();
            } catch (InputException e) {
                throw Refusals.after(statement.warnings, e);
            }
        };
    }

    private Positions addUp() {
        List<NamedRows> named =
                tables.stream().map(table -> NamedRows.matched(table, assets)).toList();
        Optional<Lexicon> measure = measure(named);
        named.forEach(rows -> add(rows, measure));
        shares.values().removeIf(count -> measure.isPresent() && count.isNaN());

        Map<String, Double> amounts = measure.isPresent() ? values : shares;
        List<String> monies =
                cash.stream().filter(Lexicon.CURRENCY.words()::contains).toList();
        if (measure.isEmpty() && monies.size() > 1) {
            warn(AccountCode.VALUES_MAY_BE_IN_CURRENCIES.of("shares", monies));
        }
        double total =
                amounts.values().stream().mapToDouble(Double::doubleValue).sum();
        netCash(amounts, measure.isPresent() ? total : 0);
        if (amounts.values().stream().noneMatch(amount -> amount > 0)) {
            throw refusal(AccountCode.HOLDINGS_ALL_ZERO.of());
        }
        // Under any heading, amounts that sum to 1 are no money.
        boolean inWeights = measure.filter(kind -> kind != Lexicon.MARKET_VALUE || isWhole(total))
                .isPresent();
        if (inWeights && !isWhole(total) && !isWhole(total / 100)) {
            warn(AccountCode.WEIGHTS_SCALED.of(total));
        }
        Positions positions =
                new Positions(Printable.of(title), values, !inWeights, shares, Set.copyOf(cash), warnings);
        requireAnyMatch(positions);
        return positions;
    }

    private static boolean isWhole(double total) {
        return Math.abs(total - 1) <= ROUNDING + 1e-12;
    }

    /** What all the tables give; empty for shares. Each account's weights sum to 1, so several accounts go by their values. */
    private Optional<Lexicon> measure(List<NamedRows> named) {
        AssetRows first = tables.get(0);
        if (first.givenColumn().isPresent()) {
            ColumnProfile given = first.givenColumn().get();
            String heading = AssetHeadings.bare(given.heading());
            boolean inWeights = Lexicon.WEIGHT.has(heading)
                    || Lexicon.SHARE_OF_TOTAL.has(heading)
                    || Phrase.PERCENT_HEADING.isIn(
                            given.heading() + " " + given.first().text());
            return Lexicon.QUANTITY.has(heading)
                    ? Optional.empty()
                    : Optional.of(inWeights ? Lexicon.WEIGHT : Lexicon.MARKET_VALUE);
        }
        List<String> names = named.get(0).names();
        boolean severalAccounts = tables.size() > 1 || Set.copyOf(names).size() < names.size() || exceedsWhole(first);
        Optional<Lexicon> measure = Stream.of(
                        severalAccounts ? Lexicon.MARKET_VALUE : Lexicon.WEIGHT,
                        Lexicon.WEIGHT,
                        Lexicon.MARKET_VALUE,
                        Lexicon.SHARE_OF_TOTAL)
                .filter(kind ->
                        tables.stream().allMatch(table -> column(table, kind).isPresent()))
                .findFirst();
        for (AssetRows table : tables) {
            if (measure.isEmpty() && column(table, Lexicon.QUANTITY).isEmpty()) {
                throw refusal(AccountCode.NO_HOLDINGS_COLUMN.of(NamedRows.headings(table)));
            }
        }
        return measure;
    }

    /** Whether the weights come to a whole number of wholes above one, as fractions or in percent. */
    private static boolean exceedsWhole(AssetRows table) {
        double sum = table.headed(Lexicon.WEIGHT).stream()
                .flatMapToDouble(column -> table.rows().stream().mapToDouble(row -> table.number(row, column.index())))
                .filter(Double::isFinite)
                .sum();
        double wholes = sum > MOST_ACCOUNTS ? sum / 100 : sum;
        return Math.rint(wholes) > 1 && Math.abs(wholes - Math.rint(wholes)) < ROUNDING * wholes;
    }

    private static Optional<ColumnProfile> column(AssetRows table, Lexicon kind) {
        return table.headed(kind).filter(column -> column.index() != table.key());
    }

    private void add(NamedRows rows, Optional<Lexicon> measure) {
        AssetRows table = rows.table();
        warnings.addAll(rows.remarks());
        rows.match().requireUnambiguous(title);
        ColumnProfile amounts = table.givenColumn()
                .or(() -> column(table, measure.orElse(Lexicon.QUANTITY)))
                .orElseThrow();
        Optional<ColumnProfile> counts = measure.isEmpty()
                ? Optional.of(amounts)
                : column(table, Lexicon.QUANTITY).filter(column -> !column.equals(amounts));
        if (measure.orElse(Lexicon.MARKET_VALUE) == Lexicon.MARKET_VALUE) {
            checkCurrency(table, amounts);
        }
        for (PositionRows.Position row : new PositionRows(rows, amounts, counts, this::warn).read()) {
            if (row.isCash()) {
                cash.add(row.name());
            }
            if (measure.isPresent()) {
                values.merge(row.name(), row.amount(), Double::sum);
            }
            // One row without a count leaves the asset's shares unknown.
            shares.merge(row.name(), row.shares(), Double::sum);
        }
        table.totals()
                .mismatches(amounts.index())
                .forEach(total ->
                        warn(AccountCode.TOTAL_DIFFERS.of(total.line(), total.stated(), total.sum(), total.label())));
    }

    /** A column of currencies may be about the prices alone, so it is no proof. */
    private void checkCurrency(AssetRows table, ColumnProfile amounts) {
        Map<String, String> signs = Currencies.ofSigns(table, amounts);
        if (signs.size() > 1) {
            throw refusal(AccountCode.VALUES_IN_CURRENCIES.of(Currencies.listed(signs)));
        }
        Set<String> stated = Currencies.ofAll(table, amounts).keySet();
        if (signs.isEmpty() && stated.size() > 1 && !Currencies.isStatedBy(amounts.heading())) {
            warn(AccountCode.VALUES_MAY_BE_IN_CURRENCIES.of(amounts.heading(), List.copyOf(stated)));
        }
    }

    /** Unsettled trades and margin are negative cash. They come off the other cash, as far as there is any. */
    private void netCash(Map<String, Double> amounts, double worth) {
        if (cash.stream().noneMatch(name -> amounts.getOrDefault(name, 0.0) < 0)) {
            return;
        }
        double net = cash.stream()
                .mapToDouble(name -> amounts.getOrDefault(name, 0.0))
                .sum();
        Optional<String> largest =
                cash.stream().max(Comparator.comparingDouble(name -> amounts.getOrDefault(name, 0.0)));
        values.keySet().removeAll(cash);
        shares.keySet().removeAll(cash);
        if (net >= 0) {
            amounts.put(largest.orElseThrow(), net);
        } else if (-net > ROUNDING * worth) {
            warn(AccountCode.CASH_OVERDRAWN.of(net));
        }
    }

    /** Then the names are almost surely of another kind than the source's. */
    private void requireAnyMatch(Positions positions) {
        List<String> held = positions.amounts().entrySet().stream()
                .filter(holding -> holding.getValue() != 0 && !positions.isCash(holding.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        if (!assets.isEmpty()
                && !held.isEmpty()
                && Collections.disjoint(Set.copyOf(assets), positions.amounts().keySet())) {
            throw refusal(
                    AccountCode.NO_HOLDING_MATCHES.of(held, NameIndex.of(assets).suggest(held.get(0))));
        }
    }

    private void warn(Diagnostic warning) {
        warnings.add(warning.at(title));
    }

    private InputException refusal(Diagnostic reason) {
        return InputException.of(reason.at(title));
    }
}
