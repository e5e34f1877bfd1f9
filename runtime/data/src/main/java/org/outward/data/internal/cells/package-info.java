/** What a single cell says: numbers, dates and telling words, as people and programs write them. */
package org.outward.data.internal.cells;
