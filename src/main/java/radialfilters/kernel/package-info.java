/** An immutable sum of complex Gaussians. */
package radialfilters.kernel;
