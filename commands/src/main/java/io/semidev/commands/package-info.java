/** The flags, streams and exit codes that the command lines share. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.commands;

import org.jspecify.annotations.NullMarked;
