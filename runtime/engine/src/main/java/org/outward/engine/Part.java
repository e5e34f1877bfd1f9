package org.outward.engine;

/**
 * The gridpoints that a risk measure averages over.
 *
 * @param kind all of them, those with norm above 1 - p, or the others
 * @param p the depth of the tail; 0 for {@link #ALL}
 */
public record Part(Kind kind, double p) {
    public static final Part ALL = new Part(Kind.ALL, 0);

    public enum Kind {
        ALL,
        TAIL,
        TRIMMED
    }

    public Part {
        if (kind != Kind.ALL) {
            MethodException.requireShare(p, "The share in the tail", "0.05 for the outer 5%");
        }
    }

    public static Part tail(double p) {
        return new Part(Kind.TAIL, p);
    }

    public static Part trimmed(double p) {
        return new Part(Kind.TRIMMED, p);
    }
}
