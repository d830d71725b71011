package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.assets.AssetHeadings;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The currencies that a column of amounts is in, as far as the table says. Each comes with the first asset that has it. */
final class Currencies {
    static final String PENCE = "pence (GBX)";

    private static final Map<String, String> NAMES = Map.of(
            "$", "USD ($)", "US$", "USD ($)", "USD", "USD ($)", "£", "GBP (£)", "GBP", "GBP (£)", "€", "EUR (€)", "EUR",
            "EUR (€)", "p", PENCE, "GBp", PENCE, "GBX", PENCE);

    private Currencies() {}

    /** By the signs in its cells. */
    static Map<String, String> ofSigns(AssetRows table, ColumnProfile amounts) {
        return gather(table, amounts, row -> sign(row, amounts));
    }

    /** By the table's column of currencies, which tells one dollar from another; else by the signs, or the heading. */
    static Map<String, String> ofAll(AssetRows table, ColumnProfile amounts) {
        // Beside signs, a column of codes that is not headed as the currency is likely that of the company's accounts.
        Optional<ColumnProfile> codes =
                ofSigns(table, amounts).isEmpty() ? column(table) : table.headed(Lexicon.CURRENCY_HEADING);
        boolean headedPence =
                Phrase.PENCE.isIn(amounts.heading()) || amounts.heading().contains("GBp");
        return gather(table, amounts, row -> {
            String sign = sign(row, amounts);
            String code =
                    codes.map(column -> named(table.text(row, column.index()))).orElse("");
            return sign.equals(PENCE) || (headedPence && sign.isEmpty()) ? PENCE : code.isEmpty() ? sign : code;
        });
    }

    private static Optional<ColumnProfile> column(AssetRows table) {
        return table.headed(Lexicon.CURRENCY_HEADING).or(() -> table.otherColumns().stream()
                .filter(column -> column.most(cell -> Lexicon.CURRENCY.words().contains(cell.text())))
                .findFirst());
    }

    /** As in "Value (USD)" and "Value in EUR". */
    static boolean isStatedBy(String heading) {
        return !AssetHeadings.bare(heading).equals(heading)
                || heading.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    static List<Diagnostic> listed(Map<String, String> currencies) {
        return currencies.entrySet().stream()
                .map(first -> AccountCode.CURRENCY_OF.of(first.getKey(), first.getValue()))
                .toList();
    }

    private static Map<String, String> gather(
            AssetRows table, ColumnProfile amounts, Function<CellRow, String> currency) {
        Map<String, String> firstAssets = new LinkedHashMap<>();
        for (CellRow row : table.rows()) {
            if (row.at(amounts.index()).isNumber()) {
                firstAssets.putIfAbsent(currency.apply(row), table.name(row, table.key()));
            }
        }
        firstAssets.remove("");
        return firstAssets;
    }

    private static String sign(CellRow row, ColumnProfile amounts) {
        String cell = row.cell(amounts.index());
        return NumberText.hasCurrency(cell.replaceAll("^[-+(]|\\)$", ""))
                ? named(cell.replaceAll("[^\\p{L}\\p{Sc}]", ""))
                : "";
    }

    static String named(String mark) {
        String code = mark.toUpperCase(Locale.ROOT);
        return NAMES.getOrDefault(mark, NAMES.getOrDefault(code, code));
    }
}
