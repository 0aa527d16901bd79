/** What the commands share, and what a dialog asks of them. Not part of the API. */
package radialfilters.command.internal;
