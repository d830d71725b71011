package io.semidev.data;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.accounts.Prices;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.values.Returns;
import java.util.List;

/** A table of returns, with what the user should be told about how it was read. Immutable. */
public final class Reading {
    private final ReturnTable table;
    private final String summary;
    private final List<Diagnostic> warnings;
    private final Prices lastPrices;
    private final List<String> droppedAssets;

    Reading(Returns.Result result, List<Diagnostic> warnings) {
        this.table = new ReturnTable(
                result.assets(), result.periods(), result.elapsed(), result.columns(), result.history());
        List<String> remarks =
                Wording.messages(warnings.stream().filter(ReadCode::isRemark).toList());
        this.summary = Printable.of(result.summary() + (remarks.isEmpty() ? "" : ". " + String.join(" ", remarks)));
        this.lastPrices = result.lastPrices();
        this.droppedAssets = result.droppedAssets();
        this.warnings =
                warnings.stream().filter(warning -> !ReadCode.isRemark(warning)).toList();
    }

    /** At least two periods of at least one asset, with gaps only under {@link ReadOptions.Missing#KEEP}. */
    public ReturnTable table() {
        return table;
    }

    /** One line: the file, its periods and their frequency, its assets, whether it held prices or returns, and what was tidied. */
    public String summary() {
        return summary;
    }

    /** One line each: what was dropped and how to keep it, what looks like a data error, and the doubts that were accepted. */
    public List<String> warnings() {
        return Wording.messages(warnings);
    }

    /** The warnings as data. */
    public List<Diagnostic> diagnostics() {
        return warnings;
    }

    /**
     * Each asset's latest price up to the end of the chosen range, dropped assets included. It is the traded price where one stands
     * beside adjusted prices or returns, and otherwise returns have none. Orders stop at a doubt if it is adjusted or old.
     */
    public Prices lastPrices() {
        return lastPrices;
    }

    /** The chosen assets that are not in the table because of their gaps. */
    public List<String> droppedAssets() {
        return droppedAssets;
    }
}
