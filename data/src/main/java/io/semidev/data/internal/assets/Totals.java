package io.semidev.data.internal.assets;

import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table of assets that sum others up: all of them, or those of an account. */
public final class Totals {
    /** Allows for amounts that were rounded for display. */
    private static final double ROUNDING = 0.01;

    /** A labelled total may include what has no row, such as cash or accrued interest. */
    private static final double UNLISTED = 0.1;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+");

    private final AssetRows table;
    private final List<CellRow> body;
    private final int[] columns;
    private final Set<CellRow> totals = new LinkedHashSet<>();

    Totals(AssetRows table, List<CellRow> body, int[] columns) {
        this.table = table;
        this.body = body;
        this.columns = columns;
        // Those that their words give away come first, so that the sums behind the others leave them out.
        body.stream()
                .filter(row -> body.size() > 1 && row.hasNumber() && saysSo(row))
                .forEach(totals::add);
        for (CellRow row : body) {
            if (body.size() > 2 && row.hasNumber() && !totals.contains(row) && addsUp(row)) {
                totals.add(row);
            } else if (!totals.contains(row) && table.name(row, table.key()).isEmpty()) {
                // The table will be refused for this row, and each further one like it would cost a pass.
                break;
            }
        }
    }

    List<CellRow> otherRows() {
        return body.stream().filter(row -> !totals.contains(row)).toList();
    }

    private static List<String> words(String label) {
        return Stream.of(BETWEEN_WORDS.split(label))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static boolean isTotal(String word) {
        return Lexicon.isTotal(word) || word.equalsIgnoreCase("subtotal");
    }

    static boolean mentionsTotal(String label) {
        List<String> words = words(label);
        return !words.isEmpty()
                && (isTotal(words.get(0)) || isTotal(words.get(words.size() - 1)))
                && !Phrase.FUND_CALLED_TOTAL.isIn(label);
    }

    /** The bare word is enough only at the end, or in place of a ticker that is missing: Total is a company too. */
    private boolean saysSo(CellRow row) {
        if (!AssetRows.isName(row.at(table.key()))) {
            return row.cells(0).stream().anyMatch(Totals::mentionsTotal);
        }
        String label = row.cell(table.key());
        if (!mentionsTotal(label)) {
            return false;
        }
        List<String> words = words(label);
        return words.stream().allMatch(word -> isTotal(word) || Lexicon.SCOPE.has(word))
                && (words.size() > 1 || label.endsWith(":") || row.equals(body.get(body.size() - 1)));
    }

    private boolean addsUp(CellRow row) {
        boolean nameless = table.name(row, table.key()).isEmpty();
        boolean labelled = mentionsTotal(row.cell(table.key())) || isTotal(row.cell(row.firstFilled()));
        return (nameless || labelled)
                && IntStream.of(columns).anyMatch(column -> isSum(row, column, labelled ? UNLISTED : ROUNDING));
    }

    private boolean isSum(CellRow total, int column, double tolerance) {
        double stated = table.written(total, column);
        return sums(total, column).anyMatch(sum -> Math.abs(stated - sum) < tolerance * Math.abs(sum));
    }

    /** What a total may be of: all other rows, those since the total before it, or those up to the next. */
    private DoubleStream sums(CellRow total, int column) {
        double all = 0;
        double run = 0;
        double before = 0;
        boolean passed = false;
        double after = Double.NaN;
        for (CellRow row : body) {
            if (row.equals(total)) {
                before = run;
                run = 0;
                passed = true;
            } else if (totals.contains(row)) {
                after = passed && Double.isNaN(after) ? run : after;
                run = 0;
            } else if (!Double.isNaN(table.written(row, column))) {
                all += table.written(row, column);
                run += table.written(row, column);
            }
        }
        return DoubleStream.of(all, before, Double.isNaN(after) ? run : after);
    }

    /** A total, what it says, and the nearest sum of rows. */
    public record Mismatch(long line, String label, double stated, double sum) {}

    /** The totals that the rows do not add up to in this column. */
    public List<Mismatch> mismatches(int column) {
        List<Mismatch> found = new ArrayList<>();
        for (CellRow total : totals) {
            double stated = table.written(total, column);
            // A workbook that was never calculated has totals of 0.
            if (Math.abs(stated) > 0 && !isSum(total, column, ROUNDING)) {
                double nearest = sums(total, column)
                        .boxed()
                        .min(Comparator.comparingDouble(sum -> Math.abs(stated - sum)))
                        .orElseThrow();
                found.add(new Mismatch(total.line(), total.cell(total.firstFilled()), stated, nearest));
            }
        }
        return found;
    }
}
