// Subtracts from each pixel the mean of a ring around it, as aperture photometry does.
// The ring should lie just outside the objects. The result is a new 32-bit image.
inner = 10; // pixels
outer = 16;

if (nImages == 0) {
    // A sample: spots 100 above a sloping background.
    newImage("Spots on a slope", "32-bit black", 300, 200, 1);
    run("Macro...", "code=[v = 50 + x + y / 2 + 100 * (pow(x % 50 - 25, 2) + pow(y % 50 - 25, 2) <= 9)]");
}

source = getImageID();
run("Ring Filter...", "inner=&inner outer=&outer transition=0 stack output=Float edge=Mirror");
background = getImageID();
selectImage(source);
// A radius of 0 gives the image itself, in the same form as its background.
run("Disc Blur...", "radius=0 output=Float");
result = getImageID();
imageCalculator("Subtract stack", result, background);
selectImage(background);
close();
selectImage(result);
rename("Background subtracted");
resetMinAndMax();
