package io.semidev.cli.options;

import io.semidev.commands.FlagCode;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReadingCodes;
import io.semidev.portfolio.PortfolioCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --accept}: the doubts that the user has checked. */
public final class AcceptOption {
    @Option(
            names = "--accept",
            split = ",",
            paramLabel = "CODE",
            description = "Go on past a doubt that you have checked. The error names its code. Repeatable.")
    private List<String> codes = new ArrayList<>();

    /** A misspelt code is refused. */
    public String[] checked() {
        if (!codes.isEmpty()) {
            List<String> known = Stream.of(
                            ReadingCodes.doubts(),
                            PortfolioCodes.doubts(),
                            Doubts.codesIn(FlagCode.values(), CommandCode.values()))
                    .flatMap(List::stream)
                    .sorted()
                    .toList();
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
        return options.withAccepted(ReadingCodes.doubts().toArray(String[]::new));
    }
}
