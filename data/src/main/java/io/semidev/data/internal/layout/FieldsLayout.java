package io.semidev.data.internal.layout;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Several columns for each ticker, such as its close and its volume, of which one is read. */
final class FieldsLayout {

    private final PeriodTable table;
    private final Source source;
    private final List<ColumnProfile> columns;

    /** The field that the user chose, as a key; else empty. */
    private final String wanted;

    private FieldsLayout(PeriodTable table) {
        this.table = table;
        this.source = table.source();
        this.columns = table.values();
        this.wanted = Text.key(source.options().valueColumn().orElse(""));
    }

    static Candidate claim(PeriodTable table) {
        return new FieldsLayout(table).claim();
    }

    private Candidate claim() {
        CellRow fields = table.header().fields();
        if (fields != null) {
            return candidate(Candidate.Fit.CERTAIN, ReadCode.LAYOUT_FIELD_ROW.of(fields.text()), fromTwoRows(fields));
        } else if (isOneTicker()) {
            return oneTicker(Candidate.Fit.BY_HEADINGS);
        }
        List<Plan.Pick> split = new ArrayList<>();
        int withField = 0;
        for (ColumnProfile column : columns) {
            Plan.Pick pick = JoinedHeadings.split(column, wanted);
            split.add(pick);
            withField += pick.field().isKnown() ? 1 : 0;
        }
        if (withField > 0) {
            split = besideIndices(split);
            if (hasSeveralFieldsPerTicker(split) || split.stream().anyMatch(this::isWanted)) {
                boolean all = !wanted.isEmpty()
                        || split.stream().allMatch(pick -> pick.field().isKnown());
                return candidate(
                        all ? Candidate.Fit.BY_HEADINGS : Candidate.Fit.LIKELY,
                        ReadCode.LAYOUT_FIELD_NAMES.of(),
                        split);
            }
        }
        return oneTicker(wanted.isEmpty() ? Candidate.Fit.NONE : Candidate.Fit.LIKELY);
    }

    private Candidate oneTicker(Candidate.Fit fit) {
        List<Plan.Pick> picks = new ArrayList<>();
        for (int i = 0;
                i < columns.size()
                        && (fit != Candidate.Fit.NONE || source.options().layout() == Layout.FIELDS);
                i++) {
            picks.add(Plan.Pick.ofField(
                    columns.get(i),
                    source.stem(),
                    columns.get(i).field(),
                    columns.get(i).heading()));
        }
        return candidate(fit, ReadCode.LAYOUT_ONE_TICKER.of(), picks);
    }

    private Candidate candidate(Candidate.Fit fit, Diagnostic evidence, List<Plan.Pick> picks) {
        return new Candidate(Layout.FIELDS, fit, evidence, () -> {
            List<Plan.Pick> chosen = wanted.isEmpty() ? bestPerTicker(picks) : wantedOf(picks);
            List<String> taken = headings(chosen);
            List<String> others = headings(
                    picks.stream().filter(pick -> pick.field().isUsable()).toList());
            others.removeAll(taken);
            String value = taken.size() == 1
                            && chosen.stream().allMatch(pick -> !pick.heading().isEmpty())
                    ? taken.get(0)
                    : "";
            source.decide(
                    Setting.VALUE_COLUMN, value, ReadCode.BEST_FIELD.of(taken), others.isEmpty() ? "" : others.get(0));
            Map<String, List<Plan.Pick>> byTicker = picks.stream().collect(Collectors.groupingBy(Plan.Pick::name));
            return WideLayout.plan(
                    table,
                    chosen.stream()
                            .map(pick -> pick.beside(byTicker.getOrDefault(pick.name(), List.of())))
                            .toList());
        });
    }

    private static List<String> headings(List<Plan.Pick> picks) {
        return picks.stream()
                .sorted(Comparator.comparing(Plan.Pick::field))
                .map(Plan.Pick::heading)
                .filter(heading -> !heading.isEmpty())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A merged cell leaves the columns after its first empty. A ticker may stand above its dates. */
    private List<Plan.Pick> fromTwoRows(CellRow fields) {
        List<Plan.Pick> picks = new ArrayList<>();
        String ticker = "";
        String heading = "";
        int passed = 0;
        for (ColumnProfile column : columns) {
            for (; passed <= column.index(); passed++) {
                ticker = table.header().name(passed).isEmpty()
                        ? ticker
                        : table.header().name(passed);
            }
            heading = fields.cell(column.index()).isEmpty() ? heading : fields.cell(column.index());
            picks.add(Plan.Pick.ofField(column, ticker, Field.underTicker(heading), heading));
        }
        return picks;
    }

    /** LOW and OPEN are also tickers, so it takes more than those two. */
    private boolean isOneTicker() {
        Set<String> fields = new HashSet<>();
        boolean priced = false;
        for (ColumnProfile column : columns) {
            if (column.field().isKnown()) {
                fields.add(column.heading());
                priced |= column.field().isPrice();
            }
        }
        int known = fields.size();
        return (source.isPart() && known > 0 && columns.size() <= (priced ? 3 : 1))
                || (priced && known >= 4)
                || (known >= (priced ? 2 : 3) && 2 * known > columns.size());
    }

    /** A bare ticker beside its total return index is its price. */
    private static List<Plan.Pick> besideIndices(List<Plan.Pick> picks) {
        Set<String> indexed = picks.stream()
                .filter(pick -> pick.field() == Field.TOTAL_RETURN_INDEX)
                .map(Plan.Pick::name)
                .collect(Collectors.toSet());
        return picks.stream()
                .map(pick -> !pick.field().isKnown() && indexed.contains(pick.name()) ? pick.as(Field.PRICE) : pick)
                .toList();
    }

    /** "Size Low" and "Size High" are portfolios, so a ticker must have a price among its fields. */
    private static boolean hasSeveralFieldsPerTicker(List<Plan.Pick> picks) {
        return picks.stream()
                .filter(pick -> pick.field().isKnown())
                .collect(Collectors.groupingBy(
                        Plan.Pick::name, Collectors.mapping(Plan.Pick::field, Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(fields -> fields.size() > 1 && fields.stream().anyMatch(Field::isPrice));
    }

    private boolean isWanted(Plan.Pick pick) {
        return !wanted.isEmpty() && Text.key(pick.heading()).equals(wanted);
    }

    private List<Plan.Pick> wantedOf(List<Plan.Pick> picks) {
        Predicate<Plan.Pick> test = this::isWanted;
        if (picks.stream().noneMatch(test)) {
            ColumnProfile column =
                    table.found().named(source.options().valueColumn().orElseThrow(), source);
            test = pick -> pick.column().equals(column);
        }
        List<Plan.Pick> chosen = picks.stream()
                .filter(test)
                .map(pick -> pick.field().isUsable() ? pick : pick.as(Field.VALUE))
                .toList();
        warnOfLost(picks, chosen);
        return chosen;
    }

    /** Two columns with the best field both stay, to be refused as a repeated name. */
    private List<Plan.Pick> bestPerTicker(List<Plan.Pick> picks) {
        Map<String, Field> best = new HashMap<>();
        for (Plan.Pick pick : picks) {
            if (pick.field()
                    .beats(
                            best.getOrDefault(pick.name(), Field.UNKNOWN),
                            source.options().input())) {
                best.put(pick.name(), pick.field());
            }
        }
        Set<ColumnProfile> closes = closesByNumbers(picks.stream()
                .filter(pick -> pick.field().isKnown() && !best.containsKey(pick.name()))
                .toList());
        List<Plan.Pick> chosen = picks.stream()
                .filter(pick -> !pick.field().isKnown()
                        || pick.field() == best.get(pick.name())
                        || closes.contains(pick.column()))
                .map(pick -> closes.contains(pick.column()) ? pick.as(Field.CLOSE) : pick)
                .toList();
        warnOfLost(picks.stream().filter(pick -> pick.field() == Field.OTHER).toList(), chosen);
        return chosen;
    }

    /** For the tickers whose headings name no close. */
    private Set<ColumnProfile> closesByNumbers(List<Plan.Pick> picks) {
        Bars bars = new Bars(table, -1);
        return picks.stream()
                .collect(Collectors.groupingBy(
                        Plan.Pick::name, Collectors.mapping(Plan.Pick::column, Collectors.toList())))
                .values()
                .stream()
                .flatMap(ticker -> bars.among(ticker).stream())
                .map(Bars.Bar::close)
                .collect(Collectors.toSet());
    }

    private void warnOfLost(List<Plan.Pick> picks, List<Plan.Pick> chosen) {
        Set<String> lost = picks.stream().map(Plan.Pick::name).collect(Collectors.toCollection(LinkedHashSet::new));
        chosen.forEach(pick -> lost.remove(pick.name()));
        List<String> asked = source.options().assets();
        // A heading that starts with a ticker that is read is another of its fields.
        lost.removeIf(name -> !wanted.isEmpty()
                && chosen.stream()
                        .anyMatch(pick -> name.startsWith(pick.name())
                                && !Character.isLetterOrDigit(
                                        name.charAt(pick.name().length()))));
        lost.removeIf(name -> !asked.isEmpty() && !AssetChoice.mentions(asked, name));
        if (!lost.isEmpty()) {
            source.warn(
                    ReadCode.TICKERS_IGNORED,
                    List.copyOf(lost),
                    source.options().valueColumn().orElse(""));
        }
    }
}
