/** The codes of this module's messages. */
@NullMarked
package io.semidev.bench.internal;

import org.jspecify.annotations.NullMarked;
