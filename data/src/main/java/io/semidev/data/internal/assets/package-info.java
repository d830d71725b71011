/** Small tables with a row for each asset, such as holdings, groups and prices. Not public API. */
@NullMarked
package io.semidev.data.internal.assets;

import org.jspecify.annotations.NullMarked;
