package io.semidev.data.internal.assets;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubt;

/** What is said about a table of assets. */
public enum TableCode implements Code {
    EMPTY_ASSET_FILE,
    ONE_COLUMN,
    ASSETS_WITHOUT_HEADER,
    NO_ASSET_ROWS,
    ASSET_ROW_TWICE,
    @Doubt
    OTHER_TABLE_IGNORED,
    UNSETTLED_DECIMAL_MARK,
    GIVE_PLAIN_TABLE
}
