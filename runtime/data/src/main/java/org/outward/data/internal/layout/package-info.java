/** Where the table stands among the rows: its header, its body, and the titles, totals and notes around it. */
package org.outward.data.internal.layout;
