/** The geometry and numerics behind the engine's API. Nothing here is promised to callers. */
package org.outward.engine.internal;
