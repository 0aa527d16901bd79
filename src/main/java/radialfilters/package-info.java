/**
 * Convolution with any circularly symmetric kernel, as a sum of separable complex Gaussians.
 *
 * <p>Data flows one way: a {@code profile} says what is wanted, {@code design} fits a {@code
 * kernel} to it, and {@code convolve} applies that to pixels.
 */
package radialfilters;
