package io.semidev.bench.internal.instance;

import io.semidev.commands.MandateOptions;
import io.semidev.commands.ModelOptions;
import io.semidev.data.ReadOptions;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.PortfolioCodes;
import io.semidev.portfolio.ReturnFloor;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The flags of {@code solve} that define a problem. They reach the JVM that measures it as words. */
public final class ProblemFlags {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private MandateOptions mandate = new MandateOptions();

    /** Those of a parsed command's arguments that belong here, in the order typed. */
    public static List<String> among(CommandLine.ParseResult parsed) {
        Set<String> own = new CommandLine(new ProblemFlags())
                .getCommandSpec()
                .optionsMap()
                .keySet();
        return parsed.matchedOptions().stream()
                .distinct()
                .filter(option -> own.contains(option.longestName()))
                .flatMap(option ->
                        option.originalStringValues().stream().flatMap(value -> Stream.of(option.longestName(), value)))
                .toList();
    }

    static ProblemFlags parse(List<String> words) {
        ProblemFlags flags = new ProblemFlags();
        new CommandLine(flags)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .parseArgs(words.toArray(String[]::new));
        return flags;
    }

    boolean isDiscrete() {
        return !mandate.discreteLimits().isEmpty();
    }

    List<Path> files() {
        return mandate.files();
    }

    /** With this radius and floor where the flags are silent. */
    Optimizer optimizer(long seed, double radius, ReturnFloor floor) {
        model.requireRulesAmong(model.rulesInUse(true, mandate.allowsShorts()), "--radius");
        // Only the time counts, so no doubt about the answer stops a study.
        return model.withDefaults(model.optimizer(seed, mandate.mandate(ReadOptions.defaults())), radius, floor)
                .withAccepted(PortfolioCodes.doubts().toArray(String[]::new));
    }
}
