package io.semidev.cli;

import io.semidev.commands.FlagCode;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.rules.RuleCode;
import io.semidev.portfolio.internal.trading.TradingCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** {@code --accept}: the doubts that the user has checked. */
final class AcceptOption {
    @Option(
            names = "--accept",
            split = ",",
            paramLabel = "CODE",
            description = "Go on past a doubt that you have checked. The error names its code. Repeatable.")
    private List<String> codes = new ArrayList<>();

    Set<String> codes() {
        return Set.copyOf(codes);
    }

    /** The same for the library. A misspelt code is refused. */
    String[] checked() {
        if (!codes.isEmpty()) {
            List<String> known = Doubts.codesIn(
                    ReadCode.values(),
                    AccountCode.values(),
                    RuleCode.values(),
                    TradingCode.values(),
                    AllocationCode.values(),
                    BacktestCode.values(),
                    FlagCode.values(),
                    CommandCode.values());
            for (String code : codes) {
                if (!known.contains(code)) {
                    throw FlagCode.BAD_WORD.refuse("--accept", known, code);
                }
            }
        }
        return codes.toArray(String[]::new);
    }

    /** For a source whose doubts the command gathers, to report them with those of the other files. */
    static ReadOptions deferring(ReadOptions options) {
        return options.withAccepted(Doubts.codesIn(ReadCode.values()).toArray(String[]::new));
    }
}
