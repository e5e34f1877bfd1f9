package org.outward.engine.transport;

/** Finds, for a query u, the points x_i of a cloud with the highest {@code <u, x_i> - price_i}. */
interface PartnerIndex {
    /** Returns the kind of index that is faster for the cloud; it must be given prices before it is searched. */
    static PartnerIndex of(Cloud cloud) {
        // A tree prunes little until each coordinate has been split a few times.
        boolean treePrunes = cloud.size() > Math.scalb(48.0, cloud.dimension());
        return treePrunes ? new PartnerTree(cloud) : new PartnerScan(cloud);
    }

    /**
     * Copies new prices.
     *
     * @param slopes for each point, a query for which it is about the best; this affects only the speed
     */
    void reprice(double[] prices, double[] slopes);

    /** Offers to the list every point that could get into it. */
    void search(Cloud queries, int query, Shortlist list);
}
