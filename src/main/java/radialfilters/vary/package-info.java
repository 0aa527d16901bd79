/** A blur whose size follows a map, built on the operator. Knows nothing of ImageJ. */
package radialfilters.vary;
