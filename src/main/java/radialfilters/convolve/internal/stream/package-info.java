/** Planes through a plan: edges, NaN, resampling, threads. Sees into no form. Not API. */
package radialfilters.convolve.internal.stream;
