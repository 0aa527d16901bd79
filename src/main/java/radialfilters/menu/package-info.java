/**
 * Any command as a dialog, a macro call and a recording, all derived from its parameters. Not part
 * of the API.
 */
package radialfilters.menu;
