package org.outward.data.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An array whose length is not known yet. It grows by small blocks, since doubling would hold twice the memory.
 *
 * @param <A> the type of the array, such as {@code double[]}
 */
final class Blocks<A> {
    private static final int LENGTH = 1024;

    private final IntFunction<A> allocation;
    private final List<@Nullable A> blocks = new ArrayList<>();

    Blocks(IntFunction<A> allocation) {
        this.allocation = allocation;
    }

    /** Where an element stands in its block. */
    static int offset(int index) {
        return index % LENGTH;
    }

    /** The block of an element. */
    A at(int index) {
        while (blocks.size() <= index / LENGTH) {
            blocks.add(null);
        }
        A block = blocks.get(index / LENGTH);
        if (block == null) {
            block = allocation.apply(LENGTH);
            blocks.set(index / LENGTH, block);
        }
        return block;
    }

    boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Moves the elements into one array, and frees the blocks. Those never set are zero or null. */
    A drain(int length) {
        A whole = allocation.apply(length);
        for (int i = 0; i < blocks.size(); i++) {
            A block = blocks.get(i);
            if (block != null) {
                System.arraycopy(block, 0, whole, i * LENGTH, Math.min(LENGTH, length - i * LENGTH));
            }
        }
        blocks.clear();
        return whole;
    }
}
