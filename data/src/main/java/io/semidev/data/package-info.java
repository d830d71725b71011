/**
 * Reads files of prices or returns into a {@link io.semidev.data.ReturnTable}. Start at {@link
 * io.semidev.data.ReturnFiles}.
 */
@NullMarked
package io.semidev.data;

import org.jspecify.annotations.NullMarked;
