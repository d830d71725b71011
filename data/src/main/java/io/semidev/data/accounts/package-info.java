/**
 * Holdings, groups, forecasts, prices and rules as brokers and fund houses write them. A table is kept until the source's assets are known,
 * since they decide which of its columns has the names, and how those are spelled.
 */
@NullMarked
package io.semidev.data.accounts;

import org.jspecify.annotations.NullMarked;
