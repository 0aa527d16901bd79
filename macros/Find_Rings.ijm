// Finds bright rings of a given radius, and marks their centres as points on a map of scores.
// The score is the mean on the ring minus the brighter of the means just inside and just outside it,
// so filled discs and rings of other sizes score low.
radius = 15; // pixels
thickness = 4;
share = 0.6; // of the best score, that a ring must reach

if (nImages == 0) {
    // A sample: three rings of that radius, a smaller and a larger one, and a filled disc.
    newImage("Rings", "32-bit black", 360, 240, 1);
    code = "v = 0;";
    sizes = newArray(15, 8, 15, 25, 15);
    for (i = 0; i < sizes.length; i++) {
        distance = "sqrt(pow(x - " + (60 + 120 * (i % 3)) + ", 2) + pow(y - " + (60 + 120 * floor(i / 3)) + ", 2))";
        code += " v += 100 * (abs(" + distance + " - " + sizes[i] + ") <= 2);";
    }
    run("Macro...", "code=[" + code + " v += 100 * (pow(x - 300, 2) + pow(y - 180, 2) <= 289)]");
}

run("Select None");
run("Duplicate...", "title=Plane");
run("32-bit");
plane = getImageID();
means = newArray(3);
for (i = 0; i < 3; i++) {
    inner = maxOf(0, radius + (i - 1.5) * thickness);
    outer = radius + (i - 0.5) * thickness;
    selectImage(plane);
    run("Ring Filter...", "inner=&inner outer=&outer output=New");
    means[i] = getImageID();
}
imageCalculator("Max", means[0], means[2]);
imageCalculator("Subtract", means[1], means[0]);
for (i = 0; i < 3; i += 2) {
    selectImage(means[i]);
    close();
}
selectImage(plane);
close();

selectImage(means[1]);
rename("Ring score");
run("Min...", "value=0");
resetMinAndMax();
prominence = share * getValue("Max");
// Find Maxima cannot make a point selection without a display, so it goes by way of a mask.
run("Find Maxima...", "prominence=" + prominence + " strict output=[Single Points]");
setThreshold(255, 255);
run("Create Selection");
xs = newArray(0);
if (selectionType() >= 0) Roi.getContainedPoints(xs, ys);
close();
selectImage(means[1]);
if (xs.length > 0) makeSelection("point", xs, ys);
print("Rings found: " + xs.length);
