package io.semidev.data.accounts;

import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.profile.ColumnProfile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file's table of assets and their weights, taken exactly as they are written. */
public final class WeightTable {
    private WeightTable() {}

    /** One weight for each of these assets, and 0 for those that the file leaves out. */
    public static double[] read(Path file, ReadOptions options, List<String> assets) {
        AssetRows table = AssetFinder.read(file, options).get(0);
        ColumnProfile column = table.otherColumns().stream()
                .filter(other ->
                        table.otherColumns().size() == 1 || other.heading().equalsIgnoreCase("weight"))
                .findFirst()
                .orElseThrow(() -> table.source().error(AccountCode.NO_WEIGHT_COLUMN, NamedRows.headings(table)));
        Map<String, CellRow> rows = NamedRows.matched(table, assets).oneEach(List.of(column), Set.copyOf(assets));
        NameIndex<Integer> index = NameIndex.of(assets);
        double[] weights = new double[assets.size()];
        rows.forEach((name, row) -> {
            int asset = index.unique(name)
                    .orElseThrow(() ->
                            NamedRows.badCell(table, row, column, "the weight of an asset that the source lacks"));
            weights[asset] = table.number(row, column.index());
            if (!Double.isFinite(weights[asset])) {
                throw NamedRows.badCell(table, row, column, "not a number");
            }
        });
        return weights;
    }
}
