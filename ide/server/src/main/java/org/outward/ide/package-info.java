/**
 * What every editor needs, in terms of text and offsets. {@link org.outward.ide.EditorServices} is the way in; the
 * language server and the Eclipse plug-in only translate its answers.
 */
package org.outward.ide;
