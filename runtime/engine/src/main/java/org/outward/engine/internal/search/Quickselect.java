package org.outward.engine.internal.search;

/** Quickselect, with partitions that hold no branch for the processor to mispredict. */
public final class Quickselect {
    private Quickselect() {}

    /** Returns the value that sorting would put at an index. The values are reordered. */
    public static double smallest(double[] values, int index) {
        select(values, new int[values.length], 0, values.length, index);
        return values[index];
    }

    /**
     * Moves to {@code target} the key that sorting the range would, with no larger before it and no smaller after. The
     * items move with their keys.
     */
    static void select(double[] keys, int[] items, int from, int to, int target) {
        int low = from;
        int high = to;
        while (high - low > 1) {
            // A scrambled position, since sorted and periodic inputs are common.
            long scrambled = Integer.toUnsignedLong((low + 31 * high) * 0x9E3779B9);
            swap(keys, items, low + (int) ((scrambled * (high - low)) >>> 32), high - 1);
            double pivot = keys[high - 1];
            int firstEqual = moveSmallerToFront(keys, items, low, high - 1, pivot);
            swap(keys, items, firstEqual, high - 1);
            if (target < firstEqual) {
                high = firstEqual;
                continue;
            }
            // Skipping the pivot's equals, once it is the least, keeps heavy ties linear.
            low = firstEqual == low
                    ? moveSmallerToFront(keys, items, low + 1, high, Math.nextUp(pivot))
                    : firstEqual + 1;
            if (target < low) {
                return;
            }
        }
    }

    private static int moveSmallerToFront(double[] keys, int[] items, int from, int to, double pivot) {
        int end = from;
        for (int at = from; at < to; at++) {
            double key = keys[at];
            swap(keys, items, at, end);
            end += (int) (Double.doubleToRawLongBits(key - pivot) >>> 63);
        }
        return end;
    }

    private static void swap(double[] keys, int[] items, int a, int b) {
        double key = keys[a];
        keys[a] = keys[b];
        keys[b] = key;
        int item = items[a];
        items[a] = items[b];
        items[b] = item;
    }
}
