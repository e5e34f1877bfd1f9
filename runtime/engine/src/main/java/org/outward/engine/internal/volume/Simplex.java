package org.outward.engine.internal.volume;

import java.util.Arrays;
import org.outward.engine.internal.Elimination;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.Vectors;

/**
 * A face of the lower hull of the points (x_i, lambda_i). The sharp Q maps the one point u at which the planes of its
 * vertices meet onto the whole simplex.
 *
 * @param vertices d + 1 planes, by rising price, so that differences are taken from a central point and not an outlier
 * @param slope the point u
 * @param gradients for each vertex, the gradient of its barycentric coordinate
 * @param volume the volume in the data's space
 */
record Simplex(int[] vertices, double[] slope, double[][] gradients, double volume) {
    static Simplex of(int[] planes, Envelope envelope) {
        int[] vertices = byPrice(planes, envelope);
        int dimension = vertices.length - 1;
        double[] base = envelope.point(vertices[0]);
        double[][] edges = new double[dimension][];
        double[] rises = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            edges[k] = Vectors.plus(envelope.point(vertices[k + 1]), -1, base);
            rises[k] = envelope.price(vertices[k + 1]) - envelope.price(vertices[0]);
        }
        Elimination elimination = Elimination.of(edges);
        double[][] gradients = new double[dimension + 1][dimension];
        double volume = Math.abs(elimination.determinant());
        for (int k = 1; k <= dimension; k++) {
            volume /= k;
            for (int c = 0; c < dimension; c++) {
                gradients[k][c] = elimination.inverse()[c][k - 1];
                gradients[0][c] -= gradients[k][c];
            }
        }
        return new Simplex(vertices, elimination.solve(rises), gradients, volume);
    }

    private static int[] byPrice(int[] planes, Envelope envelope) {
        int[] sorted = planes.clone();
        Arrays.sort(sorted);
        for (int next = 1; next < sorted.length; next++) {
            int plane = sorted[next];
            int at = next;
            for (; at > 0 && envelope.price(sorted[at - 1]) > envelope.price(plane); at--) {
                sorted[at] = sorted[at - 1];
            }
            sorted[at] = plane;
        }
        return sorted;
    }

    /** Returns the vertices of the facet opposite vertex k, in their order. */
    int[] facet(int k) {
        int[] facet = Arrays.copyOf(vertices, vertices.length - 1);
        System.arraycopy(vertices, k + 1, facet, k, facet.length - k);
        return facet;
    }

    /** Returns the weights of the vertices whose mean is x. */
    double[] barycentric(double[] x, Envelope envelope) {
        double[] offset = Vectors.plus(x, -1, envelope.point(vertices[0]));
        double[] weights = new double[vertices.length];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = (k == 0 ? 1 : 0) + Vectors.dot(gradients[k], offset);
        }
        return weights;
    }
}
