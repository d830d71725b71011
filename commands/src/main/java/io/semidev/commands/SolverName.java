package io.semidev.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver as it is typed, such as {@code padmm} or {@code padmm[penalty=0.1;step=1]}. */
public record SolverName(String solver, Map<String, String> parameters) {
    private static final Pattern BRACKETS = Pattern.compile("([^\\[\\]]+)(?:\\[([^\\[\\]]*)])?");
    private static final Pattern SETTING = Pattern.compile("\\s*([\\w.-]+)\\s*=\\s*(\\S.*?)\\s*");
    private static final Pattern ALTERNATIVES = Pattern.compile("(?<==)[^;=\\]]*\\|[^;\\]]*");
    private static final int LARGEST_GRID = 1000;

    public static SolverName parse(String typed) {
        Matcher name = BRACKETS.matcher(typed);
        if (!name.matches()) {
            throw FlagCode.BAD_PARAMETERS.refuse(typed);
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String text : name.group(2) == null ? new String[0] : name.group(2).split(";", -1)) {
            Matcher setting = SETTING.matcher(text);
            if (!setting.matches() || parameters.put(setting.group(1), setting.group(2)) != null) {
                throw FlagCode.BAD_PARAMETERS.refuse(typed);
            }
        }
        return new SolverName(name.group(1), parameters);
    }

    /** A name for each combination of the values that {@code |} parts, as in {@code padmm[penalty=0.1|1]}. */
    public static List<String> grid(String typed) {
        Matcher values = ALTERNATIVES.matcher(typed);
        if (!values.find()) {
            return List.of(typed);
        }
        List<String> names = new ArrayList<>();
        for (String value : values.group().split("\\|", -1)) {
            names.addAll(grid(typed.substring(0, values.start()) + value + typed.substring(values.end())));
            if (names.size() > LARGEST_GRID) {
                throw FlagCode.GRID_TOO_LARGE.refuse(LARGEST_GRID);
            }
        }
        return names;
    }

    /** Empty unless the text is a plain decimal number. */
    public static Optional<Double> number(String text) {
        return Optional.of(text)
                .filter(value -> value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))
                .map(Double::valueOf);
    }
}
