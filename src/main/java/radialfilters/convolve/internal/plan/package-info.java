/** The cheapest layers that keep a kernel's promise. Touches forms, but no pixel. Not API. */
package radialfilters.convolve.internal.plan;
