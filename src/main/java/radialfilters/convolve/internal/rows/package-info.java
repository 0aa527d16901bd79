/** Rows of floats, and the vectorised loops over them. Touches nothing else. Not API. */
package radialfilters.convolve.internal.rows;
