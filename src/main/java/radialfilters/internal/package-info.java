/** Small helpers that every layer shares. Not part of the API. */
package radialfilters.internal;
