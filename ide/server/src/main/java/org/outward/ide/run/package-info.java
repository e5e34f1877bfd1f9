/**
 * The process in which an editor runs scripts. It stays warm between runs, and stands apart from the language server so
 * that a crash or a lack of memory does not end editing.
 */
package org.outward.ide.run;
