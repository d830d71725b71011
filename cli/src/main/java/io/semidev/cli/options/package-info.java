/** The flags that several commands share, and what is wrong with them. */
@NullMarked
package io.semidev.cli.options;

import org.jspecify.annotations.NullMarked;
