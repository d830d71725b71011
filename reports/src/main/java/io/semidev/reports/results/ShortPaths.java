package io.semidev.reports.results;

import io.semidev.core.diagnostic.FileNames;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts the paths in a command line or an error's words down to {@link FileNames#shortest}, since records are shared. */
public final class ShortPaths {
    private static final String NAME = "[^\\s/\\\\'\"`,:;]*[^\\s/\\\\'\"`,:;.)]";

    /** It may hold spaces, but does not run on past a file's extension, or into a flag or another path. */
    private static final String FOLDER = "(?:\\.{1,2}|(?:[^\\s/\\\\'\"`,:;]|(?<!\\.[a-z]{2,4}) (?![-/ ]))++)[/\\\\]";

    private static final String ROOT = "(?<![\\w.%/\\\\)*])(?:/(?![/ ])|[A-Za-z]:[/\\\\](?!/)|file:/+)";

    /** Only its extension tells a relative path from a ticker such as BRK/B, or a rate such as 8%/y. */
    private static final String RELATIVE = "(?<![^\\s'\"`,=(])(?:[^\\s/\\\\'\"`,:;=(]++[/\\\\])++" + NAME
            + "\\.(?:csv|tsv|txt|xlsx|zip|gz|json|jar)\\b";

    private static final Pattern PATH = Pattern.compile(ROOT + "(?:" + FOLDER + ")*" + NAME + "/?|" + RELATIVE);

    private final Map<String, String> names = new HashMap<>();

    /** The known paths, longest first, and then any other. */
    private final Pattern paths;

    private ShortPaths(Stream<String> known) {
        Map<String, Path> files = new HashMap<>();
        known.forEach(text -> toPath(text).ifPresent(file -> files.put(text, file)));
        Map<Path, String> shortest = FileNames.shortest(files.values());
        files.forEach((text, file) -> names.put(text, Objects.requireNonNull(shortest.get(file))));
        paths = Pattern.compile(files.keySet().stream()
                        .sorted(Comparator.comparingInt(text -> -text.length()))
                        .map(text -> "(?<![\\w./\\\\])" + Pattern.quote(text) + "(?![\\w/\\\\])|")
                        .collect(Collectors.joining())
                + PATH.pattern());
    }

    /** For these texts, whose paths are known by their looks alone. */
    public static ShortPaths in(List<String> texts) {
        return new ShortPaths(texts.stream().flatMap(ShortPaths::found));
    }

    /** A text that has only relative paths stays as it is. */
    static String withoutAbsolute(String text) {
        return Pattern.compile(ROOT).matcher(text).find() ? in(List.of(text)).shorten(text) : text;
    }

    /** For the arguments of a command, each of which may be a path with any characters in it, or a list of such. */
    public static ShortPaths among(List<String> arguments) {
        return new ShortPaths(arguments.stream()
                .map(argument -> argument.replaceFirst("^--[a-z-]+=", ""))
                .flatMap(value -> exists(value) ? Stream.of(value) : Stream.of(value.split(",(?! )")))
                .flatMap(part ->
                        exists(part) || toPath(part).filter(Path::isAbsolute).isPresent()
                                ? Stream.of(part)
                                : found(part)));
    }

    public String shorten(String text) {
        return paths.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        names.getOrDefault(match.group(), match.group().replaceFirst("^.*[/\\\\](?=.)", ""))));
    }

    private static Stream<String> found(String text) {
        return PATH.matcher(text).results().map(MatchResult::group);
    }

    /** A bare word such as "exact" is no path, even if a file has that name. */
    private static boolean exists(String text) {
        return text.matches("(?s).*\\w.*")
                && text.matches("(?s).*[./\\\\].*")
                && toPath(text).filter(Files::exists).isPresent();
    }

    /** A record may come from another system, whose paths this one cannot spell. */
    private static Optional<Path> toPath(String text) {
        try {
            return Optional.of(Path.of(text.replace('\\', '/')));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
