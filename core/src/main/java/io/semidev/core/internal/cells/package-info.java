/** Where the weights of a discrete problem can lie. Not public API. */
@NullMarked
package io.semidev.core.internal.cells;

import org.jspecify.annotations.NullMarked;
