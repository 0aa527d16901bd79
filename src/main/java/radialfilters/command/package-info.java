/**
 * One SciJava command for each filter. Their parameters are the macro keys. Scripts run them
 * through {@code CommandService}, with an {@code ImagePlus} as the input {@code image} and the
 * output {@code result}.
 */
package radialfilters.command;
