/**
 * What a script computes, as plain values that know nothing of how they are shown.
 *
 * <p>Tables of numbers are held by column: {@code data[c][i]} is column c of row i. Arrays can be large and are not
 * copied, so whoever makes a result must not change them afterwards.
 */
package org.outward.report.result;
