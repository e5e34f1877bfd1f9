/** Draws charts with JFreeChart. This is the only package that uses AWT, JFreeChart or Batik. */
package org.outward.report.internal.draw;
