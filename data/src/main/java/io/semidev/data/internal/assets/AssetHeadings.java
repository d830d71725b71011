package io.semidev.data.internal.assets;

import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns of a table of assets by what their headings say. */
public final class AssetHeadings {
    private AssetHeadings() {}

    /** The column with the best heading of the first of these lists that has any. */
    public static Optional<ColumnProfile> find(FoundTable table, Lexicon... lists) {
        return Stream.of(lists)
                .flatMap(list -> list.best(table.columns(), column -> bare(column.heading())).stream())
                .findFirst();
    }

    /** "Value" for "Value (USD)" and "Value in EUR". */
    public static String bare(String heading) {
        return Stream.of(Normalizer.normalize(heading, Normalizer.Form.NFKC)
                        .replaceFirst("(?<=.)[(\\[].*", "")
                        .split("[ _]"))
                .filter(word -> !word.equals("in") && !Lexicon.CURRENCY.words().contains(word))
                .collect(Collectors.joining(" "));
    }

    /** The column that is most likely to have the names that a source of returns has. */
    static Optional<ColumnProfile> key(FoundTable table) {
        return find(table, Lexicon.TICKER, Lexicon.ASSET, Lexicon.SECURITY_CODE, Lexicon.DESCRIPTION);
    }

    public static boolean namesAssets(String heading) {
        return Stream.of(Lexicon.ASSET, Lexicon.SECURITY_CODE, Lexicon.DESCRIPTION)
                .anyMatch(list -> list.has(bare(heading)));
    }
}
