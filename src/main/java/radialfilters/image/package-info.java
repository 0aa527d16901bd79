/**
 * ImagePlus as ImgLib2 and back: planes, calibration, selections, results and plots. Not part of
 * the API.
 */
package radialfilters.image;
