package io.staffplan.format;

import io.staffplan.model.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * What turns a plain shop into one of its variants.
 *
 * @param operators the size of a pool from which every operation needs one member; null for none
 * @param maxLag the longest wait within a job, as a multiple of its mean duration; 0 for no-wait, null for any
 */
@PublicApi
public record ShopOptions(
        @Nullable Integer operators, @Nullable Double maxLag) {
    public static final ShopOptions NONE = new ShopOptions(null, null);
}
