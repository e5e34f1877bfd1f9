package org.outward.engine.internal.search;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.outward.engine.core.Cancellation;

/** Orders arrays of indices without boxing them. */
public final class Indices {
    private Indices() {}

    public static int[] identity(int size) {
        int[] indices = new int[size];
        for (int i = 0; i < size; i++) {
            indices[i] = i;
        }
        return indices;
    }

    public static int[] filled(int size, int value) {
        int[] indices = new int[size];
        Arrays.fill(indices, value);
        return indices;
    }

    /** Returns {@code 0 .. size - 1} in the comparator's order, by a stable merge sort. */
    public static int[] sorted(int size, IntBinaryOperator comparator, Cancellation cancellation) {
        int[] source = identity(size);
        int[] target = new int[size];
        for (int width = 1; width < size; width *= 2) {
            cancellation.check();
            for (int from = 0; from < size; from += 2 * width) {
                int middle = Math.min(from + width, size);
                int to = Math.min(middle + width, size);
                int left = from;
                int right = middle;
                for (int at = from; at < to; at++) {
                    boolean takeLeft =
                            right == to || (left < middle && comparator.applyAsInt(source[left], source[right]) <= 0);
                    target[at] = takeLeft ? source[left++] : source[right++];
                }
            }
            int[] merged = target;
            target = source;
            source = merged;
        }
        return source;
    }
}
