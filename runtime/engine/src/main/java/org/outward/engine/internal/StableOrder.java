package org.outward.engine.internal;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;

/** A merge sort of items by keys. Unlike the library's sorts it needs no boxes and can be cancelled. */
final class StableOrder {
    private StableOrder() {}

    /** Returns the items by rising key, with equal keys in the given order. {@code keys[k]} belongs to {@code items[k]}. */
    static int[] of(int[] items, double[] keys, Cancellation cancellation) {
        int size = items.length;
        int[] order = new int[size];
        Arrays.setAll(order, k -> k);
        int[] merged = new int[size];
        for (int run = 1; run < size; run *= 2) {
            cancellation.check();
            for (int from = 0; from < size; from += 2 * run) {
                int middle = Math.min(from + run, size);
                int to = Math.min(middle + run, size);
                int left = from;
                int right = middle;
                for (int at = from; at < to; at++) {
                    boolean fromLeft = right == to
                            || (left < middle && Double.compare(keys[order[left]], keys[order[right]]) <= 0);
                    merged[at] = order[fromLeft ? left++ : right++];
                }
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return Arrays.stream(order).map(k -> items[k]).toArray();
    }
}
