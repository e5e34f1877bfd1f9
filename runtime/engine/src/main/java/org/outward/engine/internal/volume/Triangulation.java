package org.outward.engine.internal.volume;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.Vectors;

/** Exact sharp volumes: visits every simplex of the lower hull, and adds up those whose slope lies in each ball. */
final class Triangulation {
    private final Shells shells;
    private final Map<Face, Side> unmatched = new LinkedHashMap<>();
    private final Set<Face> finished = new HashSet<>();

    /** The facet of a simplex that lies opposite vertex k. */
    private record Side(Simplex simplex, int k) {
        double[] inwards() {
            return simplex.gradients()[k];
        }
    }

    private Triangulation(double[] radii) {
        shells = new Shells(radii);
    }

    /** Returns nothing if rounding made simplices overlap, which shows in a facet not shared by two opposite ones. */
    static Optional<double[]> volumes(LowerHull hull, Simplex start, double[] radii, Cancellation cancellation) {
        Triangulation triangulation = new Triangulation(radii);
        return triangulation.visitAll(hull, start, cancellation)
                ? Optional.of(triangulation.shells.cumulative())
                : Optional.empty();
    }

    private boolean visitAll(LowerHull hull, Simplex start, Cancellation cancellation) {
        boolean consistent = add(start);
        while (consistent && !unmatched.isEmpty()) {
            cancellation.check();
            Map.Entry<Face, Side> oldest = unmatched.entrySet().iterator().next();
            Optional<Simplex> next = hull.neighbour(
                    oldest.getValue().simplex(), oldest.getValue().k());
            if (next.isPresent()) {
                consistent = add(next.get());
            } else {
                finished.add(oldest.getKey());
                unmatched.remove(oldest.getKey());
            }
        }
        return consistent;
    }

    private boolean add(Simplex simplex) {
        shells.add(Vectors.norm(simplex.slope()), simplex.volume());
        for (int k = 0; k < simplex.vertices().length; k++) {
            Face face = new Face(simplex.facet(k));
            Side side = new Side(simplex, k);
            Side other = unmatched.remove(face);
            if (finished.contains(face) || (other != null && !(Vectors.dot(side.inwards(), other.inwards()) < 0))) {
                return false;
            }
            if (other == null) {
                unmatched.put(face, side);
            } else {
                finished.add(face);
            }
        }
        return true;
    }
}
