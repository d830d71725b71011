package io.semidev.core.diagnostic;

/**
 * An option that a message names.
 *
 * @param flag such as {@code --missing}
 * @param value what follows the flag, or nothing
 * @param call the same in Java, such as {@code ReadOptions.withMissing(DROP_PERIODS)}
 * @param isGiven whether the value is the one that the user gave, and not a suggestion
 */
public record Mention(String flag, String value, String call, boolean isGiven) {
    public String method() {
        int arguments = call.indexOf('(');
        return arguments < 0 ? call : call.substring(0, arguments);
    }

    public String commandLine() {
        return value.isEmpty() ? flag : flag + " " + value;
    }
}
