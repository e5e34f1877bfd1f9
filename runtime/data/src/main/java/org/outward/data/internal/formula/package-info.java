/** Formulas and conditions, and the two steps that evaluate them: computed columns and filters. */
package org.outward.data.internal.formula;
