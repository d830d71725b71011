package io.semidev.core.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/**
 * Fills in the wording of one message. Text stands for itself, and these fields may nest:
 *
 * <pre>
 * {0}                       the first argument; a diagnostic is worded in turn, and a list is joined by commas
 * {0:quote} {0:cut}         text from a file, shortened, with and without quotation marks
 * {0:verbatim}              text that must come back as it was given, though it may not be safe to print
 * {0:list}                  the first few of a list, and how many more there are
 * {0:join ; }               a whole list, with this between its items
 * {0:count asset}           "1 asset" or "3 assets", of a number or a list
 * {0:number} {0:percent}    rounded
 * {0:%.1e}                  as String.format has it
 * {0?yes|no}                "no", which may be left out, if the argument is false, zero or empty
 * {--missing}               an option
 * {--missing drop-periods}  an option with a suggested value
 * {--max-weight={0}}        an option with the user's value, which the command line gives back as it was typed
 * {--out|download(folder)}  an option whose Java is spelled out
 * {!--radius}               nothing, but the option counts as the cure
 * </pre>
 *
 * Where it is not spelled out, an option's Java comes from the line of the same file that has the flag as its key, in one of
 * three forms: {@code Owner.withMissing(CONSTANT)}, {@code Owner.withFrom("text")} or {@code Owner.withRow(value)}. A flag
 * without such a line belongs to the command line alone.
 */
record Template(Message message, Spelling spelling) {
    String sentence() {
        return fill(wordings().getString(message.wording().id()));
    }

    /** The properties file of the code's enum. */
    private ResourceBundle wordings() {
        Class<?> codes = message.wording().getDeclaringClass();
        return ResourceBundle.getBundle(codes.getName(), Locale.ROOT, codes.getClassLoader());
    }

    private String fill(String text) {
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', done)) {
            int close = outsideFields(text, '}', open + 1);
            if (close == text.length()) {
                throw broken("an open brace");
            }
            String field = text.substring(open + 1, close);
            filled.append(text, done, open).append(field(field));
            done = close + 1;
        }
        return filled.append(text, done, text.length()).toString();
    }

    /** The first place of a character that is in no nested field, or the end of the text. */
    private static int outsideFields(String text, char wanted, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == wanted && depth == 0) {
                return at;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        return text.length();
    }

    private String field(String field) {
        if (field.startsWith("!--")) {
            option(field.substring(1));
            return "";
        }
        return field.startsWith("--") ? option(field) : argument(field);
    }

    private String option(String field) {
        int bar = outsideFields(field, '|', 0);
        int end = Math.min(bar, Math.min(outsideFields(field, ' ', 0), outsideFields(field, '=', 0)));
        String flag = field.substring(0, end);
        String value = end < bar ? fill(field.substring(end + 1, bar)) : "";
        String call = bar < field.length() ? fill(field.substring(bar + 1)) : call(flag, value);
        return spelling.of(new Mention(flag, value, call, field.startsWith("=", end)));
    }

    private String call(String flag, String value) {
        if (!wordings().containsKey(flag)) {
            return value.isEmpty() ? flag : flag + " " + value;
        }
        String form = wordings().getString(flag);
        int open = form.indexOf('(');
        if (open < 0 || value.isEmpty()) {
            return open < 0 ? form : form.substring(0, open);
        }
        return form.substring(0, open + 1)
                + switch (form.substring(open)) {
                    case "(CONSTANT)" -> value.toUpperCase(Locale.ROOT).replace('-', '_');
                    case "(\"text\")" -> '"' + value + '"';
                    case "(value)" -> value;
                    default -> throw broken("an unknown form of call, " + form);
                }
                + ")";
    }

    private String argument(String field) {
        int digits = 0;
        while (digits < field.length() && Character.isDigit(field.charAt(digits))) {
            digits++;
        }
        int index = digits == 0 ? -1 : Integer.parseInt(field.substring(0, digits));
        if (index < 0 || index >= message.fields().size()) {
            throw broken("no argument for {" + field + "}");
        }
        Object argument = message.fields().get(index);
        if (digits == field.length()) {
            return plain(argument);
        }
        String rest = field.substring(digits + 1);
        return field.charAt(digits) == '?' ? choose(argument, rest) : styled(argument, rest);
    }

    private String choose(Object argument, String choices) {
        int bar = outsideFields(choices, '|', 0);
        return fill(
                isPresent(argument)
                        ? choices.substring(0, bar)
                        : choices.substring(Math.min(bar + 1, choices.length())));
    }

    private static boolean isPresent(Object argument) {
        if (argument instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (argument instanceof Collection<?> items) {
            return !items.isEmpty();
        }
        return !argument.equals(false) && !argument.equals("") && !argument.equals(Optional.empty());
    }

    private String styled(Object argument, String style) {
        if (style.startsWith("%")) {
            return Printable.of(String.format(Locale.ROOT, style, argument));
        }
        int space = style.indexOf(' ');
        String detail = style.substring(space + 1);
        return switch (space < 0 ? style : style.substring(0, space)) {
            case "quote" -> Phrases.quote(argument instanceof String text ? text : plain(argument));
            case "verbatim" -> argument.toString();
            case "cut" -> Phrases.cut(argument instanceof String text ? text : plain(argument));
            case "list" -> Phrases.list(each(argument));
            case "join" -> String.join(detail, each(argument));
            case "count" ->
                Phrases.count(
                        argument instanceof Collection<?> items ? items.size() : ((Number) argument).longValue(),
                        fill(detail));
            case "number" -> Phrases.number(((Number) argument).doubleValue());
            case "percent" -> Phrases.percent(((Number) argument).doubleValue());
            default -> throw broken("an unknown style, " + style);
        };
    }

    private List<String> each(Object items) {
        return ((Collection<?>) items).stream().map(this::plain).toList();
    }

    private String plain(Object argument) {
        if (argument instanceof Diagnostic nested) {
            return Wording.of(nested, spelling);
        }
        if (argument instanceof Optional<?> optional) {
            return optional.map(this::plain).orElse("");
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(this::plain).collect(Collectors.joining(", "));
        }
        return Printable.of(argument.toString());
    }

    private IllegalStateException broken(String fault) {
        return new IllegalStateException("the wording of " + message.wording().id() + " has " + fault);
    }
}
