/** One neutral presentation of each result, and its rendering as terminal text and as HTML. */
package org.outward.report.view;
