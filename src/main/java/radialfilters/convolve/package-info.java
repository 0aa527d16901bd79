/** The ImgLib2 operator: {@link radialfilters.convolve.RadialConvolution} and its options. */
package radialfilters.convolve;
