// Maps the number of bright spots per unit area: per square micrometre, if that is the image's unit.
radius = 5; // of the neighbourhood, in the image's unit
prominence = 50; // how far a spot must stand out, in grey levels

if (nImages == 0) {
    // A sample: 1 spot per square micrometre on the left, and 0.25 on the right.
    newImage("Spots", "8-bit black", 400, 200, 1);
    setVoxelSize(0.1, 0.1, 1, "um");
    run("Macro...", "code=[step = 10 + 10 * (x >= 200); v = 200 * (x % step == 5 && y % step == 5)]");
}

getPixelSize(unit, width, height);
run("Find Maxima...", "prominence=" + prominence + " strict output=[Single Points]");
run("32-bit");
setVoxelSize(width, height, 1, unit);
// Each spot is one pixel of 255. Scaled to 1 / its area, its local mean is the density.
run("Macro...", "code=[v = (v > 0) / " + d2s(width * height, -9) + "]");
run("Disc Blur...", "radius=&radius transition=0 scaled edge=Ignore");
rename("Spots per square " + unit);
run("Fire");
resetMinAndMax();
