/** The radial profile of beads or stars in an ImgLib2 image. Start at {@code SpotMeasurer}. */
package radialfilters.measure;
