/** Seeded problems, which commands take in place of a file. */
@NullMarked
package io.semidev.commands.instances;

import org.jspecify.annotations.NullMarked;
