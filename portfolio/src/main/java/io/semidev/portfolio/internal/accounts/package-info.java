/** Holdings, groups and prices as brokers and fund houses write them, and their names matched to a source. Not part of the public API. */
@NullMarked
package io.semidev.portfolio.internal.accounts;

import org.jspecify.annotations.NullMarked;
