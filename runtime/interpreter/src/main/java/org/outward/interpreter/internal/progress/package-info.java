/** How far a statement is, how long it will take, and what would shorten it. Nothing here reaches a result. */
package org.outward.interpreter.internal.progress;
