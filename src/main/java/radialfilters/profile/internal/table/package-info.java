/** A file in, a curve or components out. It knows nothing of formulas or Profile. Not API. */
package radialfilters.profile.internal.table;
