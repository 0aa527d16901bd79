/**
 * Zarr arrays of versions 2 and 3, and OME-Zarr images, on Hadoop's file systems. Axes are in
 * Zarr's order. It knows nothing of Spark or of filters.
 */
package radialfilters.cluster.zarr;
