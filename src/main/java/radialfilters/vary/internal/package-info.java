/** Blurs at a ladder of sizes, each only where it is needed, and their blending. Not API. */
package radialfilters.vary.internal;
