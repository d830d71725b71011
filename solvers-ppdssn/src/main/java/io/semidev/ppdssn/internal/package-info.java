/** The parts of the PpdSsn method. Not public API. */
@NullMarked
package io.semidev.ppdssn.internal;

import org.jspecify.annotations.NullMarked;
