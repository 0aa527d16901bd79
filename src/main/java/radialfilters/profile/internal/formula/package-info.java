/** Text in, a checked function of r out. It knows nothing of tables or kernels. Not API. */
package radialfilters.profile.internal.formula;
