package io.semidev.commands;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The process's standard output, in UTF-8 whatever the locale. */
final class StandardOutput extends PrintWriter {
    /** Ends a command whose output goes nowhere any more. */
    static final class Lost extends IOException {
        private static final long serialVersionUID = 1;
    }

    StandardOutput() {
        super(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
    }

    /** A pipe fails when its reader has left, as {@code head} does. The error's words depend on the locale, and so cannot tell. */
    boolean isPipe() {
        try {
            new FileOutputStream(FileDescriptor.out).getChannel().position();
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** A PrintWriter swallows failures. This writer throws {@link Lost} at the first, so that a long output stops there. */
    static Writer strict(PrintWriter out) {
        return new BufferedWriter(new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws Lost {
                out.write(text, from, length);
                flush();
            }

            @Override
            public void flush() throws Lost {
                if (out.checkError()) {
                    throw new Lost();
                }
            }

            @Override
            public void close() throws Lost {
                flush();
            }
        });
    }
}
