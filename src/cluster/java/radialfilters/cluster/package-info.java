/**
 * The filters on Zarr volumes, as a Spark job. Its interface is the command line of {@link
 * radialfilters.cluster.ClusterRunner}. Axes are in ImgLib2's order: x, y, z, and then the others.
 */
package radialfilters.cluster;
