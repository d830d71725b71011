package io.semidev.portfolio.internal.trading;

import io.semidev.data.InputException;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.NameIndex;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.orders.OrderTerms;
import java.math.BigDecimal;

/** Each asset's lot. */
final class Lots {
    private final OrderTerms terms;
    private final NameIndex<Double> byAsset = new NameIndex<>();

    Lots(OrderTerms terms, Groups groups) {
        this.terms = terms;
        terms.lotColumn().ifPresent(name -> column(name, groups).numbers().forEach(byAsset::add));
    }

    static GroupTable.Column column(String name, Groups groups) {
        return groups.attribute(name)
                .orElseThrow(() -> TradingCode.UNKNOWN_LOT_COLUMN.refuse(name, groups.attributeNames()));
    }

    /** Whether the user gave any. Otherwise it is the holdings that are made whole, and not the orders. */
    boolean areGiven() {
        return terms.lot().isPresent() || terms.lotColumn().isPresent();
    }

    BigDecimal of(String asset) {
        if (terms.lotColumn().isEmpty()) {
            return BigDecimal.valueOf(terms.lot().orElse(1));
        }
        String column = terms.lotColumn().get();
        return BigDecimal.valueOf(byAsset.unique(asset)
                .filter(lot -> lot > 0)
                .orElseThrow(() -> InputException.of(TradingCode.ASSET_WITHOUT_LOT.of(asset, column))));
    }
}
