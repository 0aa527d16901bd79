// Measures the flux at each point of a point selection, in the current plane, and adds it to the Results.
aperture = 8; // the radius that holds a spot's light, in pixels
skyInner = 12; // the ring that gives the background, in pixels
skyOuter = 18;

if (nImages == 0) {
    // A sample: stars with fluxes of 10000, 20000 and 30000 on a sloping sky.
    newImage("Stars", "32-bit black", 180, 60, 1);
    run("Macro...", "code=[n = floor(x / 60); v = 100 + x / 2 + 10000 * (n + 1) / (8 * PI) * exp(-(pow(x - 60 * n - 30.3, 2) + pow(y - 29.6, 2)) / 8)]");
    makeSelection("point", newArray(30.3, 90.3, 150.3), newArray(29.6, 29.6, 29.6));
}
if (selectionType() != 10) exit("Mark the spots with the multi-point tool first.");
if (bitDepth() == 24) exit("Photometry needs grey values: split the channels first.");
getSelectionCoordinates(xs, ys);

// With transition=0, a pixel counts by exactly the share of it that the disc or the ring covers.
setBatchMode(true);
inDisc = meansAtPoints("Disc Blur...", "radius=&aperture nan=Spread", xs, ys);
inRing = meansAtPoints("Ring Filter...", "inner=&skyInner outer=&skyOuter nan=Fill edge=Ignore", xs, ys);
setBatchMode(false);

for (i = 0; i < xs.length; i++) {
    flux = (inDisc[i] - inRing[i]) * PI * aperture * aperture;
    // An aperture that leaves the image has no flux, and nor has one with a missing pixel.
    room = minOf(minOf(xs[i], getWidth() - 1 - xs[i]), minOf(ys[i], getHeight() - 1 - ys[i])) + 0.5;
    if (room < aperture) flux = NaN;
    row = nResults;
    setResult("X", row, xs[i]);
    setResult("Y", row, ys[i]);
    setResult("Flux", row, flux);
    setResult("Sky", row, inRing[i]);
}
updateResults();

function meansAtPoints(command, options, xs, ys) {
    source = getImageID();
    run("Duplicate...", "title=Plane");
    run("32-bit");
    run(command, options + " transition=0");
    means = newArray(xs.length);
    // Between pixels, getPixel interpolates.
    for (k = 0; k < xs.length; k++) means[k] = getPixel(xs[k], ys[k]);
    close();
    selectImage(source);
    return means;
}
