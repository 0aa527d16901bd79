/**
 * The engine behind the operator. Not part of the API.
 *
 * <p>A {@code Plan} says how to evaluate a kernel on a grid. A {@code Job} runs it on an image, one
 * {@code Pipeline} for each quantity that it needs. A pipeline streams planes: read, shrink, filter
 * in tiles, expand, write.
 */
package radialfilters.convolve.internal;
