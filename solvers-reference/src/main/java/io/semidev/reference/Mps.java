package io.semidev.reference;

import io.semidev.core.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes a problem in free MPS format, as a linear program or under discrete limits a mixed-integer one. Its optimal value is the problem's objective. */
public final class Mps {
    private static final int MAX_NAME_LENGTH = 40;

    private Mps() {}

    /**
     * The weight of asset j is named {@code x<j>_<name>}, counting from 1, with anything but ASCII letters and digits in
     * the name replaced by an underscore.
     */
    public static void write(Problem problem, List<String> assetNames, Writer out) throws IOException {
        if (assetNames.size() != problem.sample().assets()) {
            throw new IllegalArgumentException(
                    "the problem needs " + problem.sample().assets() + " asset names");
        }
        PrimalLp lp = PrimalLp.asStated(problem);
        IntFunction<String> names = column -> column < assetNames.size()
                ? "x" + (column + 1) + "_" + safe(assetNames.get(column))
                : lp.auxiliaryName(column);
        String[] rows = IntStream.range(0, lp.rows()).mapToObj(lp::rowName).toArray(String[]::new);
        out.write("NAME semidev\nROWS\n N risk\n");
        for (int row = 0; row < rows.length; row++) {
            out.write((lp.isEquality(row) ? " E " : " G ") + rows[row] + "\n");
        }
        out.write("COLUMNS\n");
        for (int column = 0; column < lp.columns(); column++) {
            if (lp.isBinary(column) != lp.isBinary(column - 1)) {
                out.write("    marker 'MARKER' " + (lp.isBinary(column) ? "'INTORG'" : "'INTEND'") + "\n");
            }
            String prefix = "    " + names.apply(column) + " ";
            StringBuilder lines = new StringBuilder(prefix + "risk " + lp.cost(column) + "\n");
            lp.forEachEntry(column, (row, value) -> lines.append(prefix)
                    .append(rows[row])
                    .append(' ')
                    .append(value)
                    .append('\n'));
            out.append(lines);
        }
        out.write("RHS\n");
        for (int row = 0; row < rows.length; row++) {
            out.write("    rhs " + rows[row] + " " + lp.rightSide(row) + "\n");
        }
        out.write("BOUNDS\n");
        for (int column = 0; column < lp.columns(); column++) {
            if (lp.lowerBound(column) != 0) {
                out.write(" LO cap " + names.apply(column) + " " + lp.lowerBound(column) + "\n");
            }
            if (Double.isFinite(lp.upperBound(column))) {
                out.write(" UP cap " + names.apply(column) + " " + lp.upperBound(column) + "\n");
            }
        }
        out.write("ENDATA\n");
    }

    private static String safe(String name) {
        return name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)).replaceAll("[^A-Za-z0-9]", "_");
    }
}
