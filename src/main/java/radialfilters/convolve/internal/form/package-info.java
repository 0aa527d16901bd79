/** The ways to filter a tile. Touches weights and rows: no edge, NaN, thread or image. Not API. */
package radialfilters.convolve.internal.form;
