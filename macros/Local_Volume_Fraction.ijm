// Maps the share of the volume around each voxel that is above a threshold, in a calibrated z-stack.
radius = 3; // of the ball, in the image's unit
threshold = 128; // grey level

if (nImages == 0) {
    // A sample: rods that fill 1/4 of the volume on the left, and slabs that fill 1/2 on the right.
    newImage("Rods and slabs", "8-bit black", 160, 80, 24);
    setVoxelSize(0.2, 0.2, 0.5, "um");
    run("Macro...", "code=[v = 255 * (y % 4 < 2 && (x >= 80 || x % 4 < 2))] stack");
}

// A radius of 0 gives a 32-bit copy.
run("Disc Blur...", "radius=0 output=Float");
run("Macro...", "code=[v = (v >= " + threshold + ")] stack");
run("Disc Blur...", "radius=&radius transition=0 scaled dims=3D edge=Ignore");
rename("Volume fraction");
setMinAndMax(0, 1);
