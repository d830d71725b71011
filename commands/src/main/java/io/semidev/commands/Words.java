package io.semidev.commands;

import io.semidev.core.diagnostic.BadArgumentException;
import io.semidev.core.diagnostic.Diagnostic;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.TypeConversionException;

/** Flag values that are a word, or a word or a number. */
public final class Words {
    private Words() {}

    /** The constant that is spelt so in lower case and with hyphens. */
    public static <E extends Enum<E>> E choose(String flag, String word, List<E> choices) {
        List<String> spellings = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = spellings.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw FlagCode.BAD_WORD.refuse(flag, spellings, word);
        }
        return choices.get(index);
    }

    /** Parses a number; {@code words} says what else the flag accepts, for the message. */
    public static double fraction(String flag, String text, String words) {
        return parse(() -> new Converters.Fraction().convert(text), FlagCode.BAD_NUMBER.of(flag, words, false, text));
    }

    /** The same for a rate, which may be yearly. */
    public static Converters.Rate rate(String flag, String text, String words) {
        return parse(() -> new Converters.Rates().convert(text), FlagCode.BAD_NUMBER.of(flag, words, true, text));
    }

    private static <T> T parse(Supplier<T> conversion, Diagnostic refusal) {
        try {
            return conversion.get();
        } catch (TypeConversionException e) {
            throw new BadArgumentException(refusal, e);
        }
    }
}
