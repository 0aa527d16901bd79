/** A kernel's taps on a pixel grid. Not part of the API. */
package radialfilters.kernel.internal;
