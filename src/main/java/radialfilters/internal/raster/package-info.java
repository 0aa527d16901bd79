/** Images by rows, and threads: all that a host shares with the operator's engine. Not API. */
package radialfilters.internal.raster;
