/** What the user wants: a disc, a ring, a formula or a table, as a function of the radius. */
package radialfilters.profile;
