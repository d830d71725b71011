/** The parts of the interior-point method. Not public API. */
@NullMarked
package io.semidev.interior.internal;

import org.jspecify.annotations.NullMarked;
