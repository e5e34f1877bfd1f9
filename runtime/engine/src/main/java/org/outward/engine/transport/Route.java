package org.outward.engine.transport;

/**
 * Internal: how a solve may search. Every route ends at a proved optimum, but the dual prices of an optimum are not unique, and
 * each route ends at its own.
 */
public enum Route {
    /** Takes no shortcut. Users' figures rest on the prices of this route, so its steps must stay as they are. */
    PLAIN,
    /** Balances long, thin data, and solves a fine grid among the rows alone. For other problems it is the plain route. */
    QUICK,
    /** Also cuts the passes over a large grid into parts for the threads, which changes the prices of any data. */
    SHARED
}
