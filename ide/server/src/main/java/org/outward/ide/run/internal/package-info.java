/** Public only because the JSON-RPC library reaches it by reflection. */
package org.outward.ide.run.internal;
