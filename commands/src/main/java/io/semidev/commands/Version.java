package io.semidev.commands;

import io.semidev.reports.render.Resources;
import picocli.CommandLine.IVersionProvider;

/** The release that this program was built as. */
public final class Version implements IVersionProvider {
    public static String number() {
        return Resources.text(Version.class, "version.txt").strip();
    }

    @Override
    public String[] getVersion() {
        return new String[] {"semidev " + number()};
    }
}
