/** Numerical integration for kernels. Not part of the API. */
package radialfilters.kernel.internal;
