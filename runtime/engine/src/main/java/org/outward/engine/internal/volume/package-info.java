/** The volumes of quantile regions: exact by the lower hull, or estimated along rays. */
package org.outward.engine.internal.volume;
