package org.outward.engine.internal.volume;

import java.util.Arrays;

/** Some vertices in the order of {@link Simplex#vertices}, as a key. */
record Face(int[] vertices) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Face that && Arrays.equals(vertices, that.vertices);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int vertex : vertices) {
            hash = (hash + vertex) * 0x9e3779b1;
        }
        return hash;
    }
}
