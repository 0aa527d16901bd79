/** Profile and tolerance in, kernel and error report out: {@link radialfilters.design.Designer}. */
package radialfilters.design;
