package org.outward.language.internal.validation.statements;

/** One visit to a statement: what the walk tells its check, and what the check may tell the walk. */
final class Visit {
    final Surroundings around;
    final DataState before;

    /** The data that the next statement finds. */
    DataState after;

    /** The data whose columns the statement can name. */
    DataState nameable;

    /** The data that the lines of a block find. */
    DataState inside;

    /** Of a block, how often it repeats its lines with fresh random numbers. */
    long repeats = 1;

    Visit(Surroundings around, DataState before) {
        this.around = around;
        this.before = before;
        this.after = before;
        this.nameable = before;
        this.inside = before;
    }
}
