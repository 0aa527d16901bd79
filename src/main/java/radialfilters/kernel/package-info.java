/** An immutable sum of complex Gaussians, and its taps on a pixel grid. */
package radialfilters.kernel;
