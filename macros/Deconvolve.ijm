// Richardson-Lucy deconvolution of the open image, into a new 32-bit image. A z-stack is done in 3D.
psf = ""; // the title of an open image of beads; if empty, the formula is used
formula = "exp(-r^2/(2*3^2))";
radius = 12; // where the PSF ends
scaled = false; // whether lengths are in the image's unit, and not in pixels
zRatio = 1; // how many times longer the PSF is along z
iterations = 100; // more give a sharper result, and more noise

// An exact kernel keeps the result from going negative, and edge=Reflect keeps the flux.
blur = "radius=&radius scaled=&scaled z_ratio=&zRatio transition=0 tolerance=0 edge=Reflect stack";
if (psf == "") blur += " formula=&formula";
else blur += " psf=&psf";

if (nImages == 0) {
    // A sample: two points that the blur merges.
    newImage("Two points", "32-bit black", 64, 64, 1);
    setPixel(29, 32, 1000);
    setPixel(35, 32, 1000);
    run("Custom Radial Filter...", blur);
}
if (bitDepth() == 24) exit("Deconvolution needs grey values: split the channels first.");
getDimensions(width, height, channels, slices, frames);
if (slices > 1) blur += " dims=3D";

title = getTitle();
setBatchMode(true);
run("Duplicate...", "title=RL-data duplicate");
run("Select None");
run("32-bit");
// The method is for counts of light, so values below 0 are taken as 0.
run("Min...", "value=0 stack");
data = getImageID();
run("Duplicate...", "title=RL-estimate duplicate");
estimate = getImageID();

for (i = 0; i < iterations; i++) {
    showProgress(i, iterations);
    selectImage(estimate);
    run("Custom Radial Filter...", blur + " output=Float");
    run("Min...", "value=1e-30 stack");
    blurred = getImageID();
    imageCalculator("Divide create 32-bit stack", data, blurred);
    ratio = getImageID();
    // A round kernel is its own mirror image, so the same call serves for the step back.
    run("Custom Radial Filter...", blur);
    run("Min...", "value=0 stack");
    imageCalculator("Multiply stack", estimate, ratio);
    selectImage(ratio);
    close();
    selectImage(blurred);
    close();
}

selectImage(data);
close();
selectImage(estimate);
rename(title + " deconvolved");
resetMinAndMax();
setBatchMode(false);
