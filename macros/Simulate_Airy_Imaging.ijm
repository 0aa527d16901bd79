// Shows what an ideal widefield microscope would record of the open image, in a new 32-bit image.
// The image must be calibrated, with pixels well below the size of the Airy disc.
wavelength = 0.52; // in the image's unit
aperture = 1.4; // numerical

if (nImages == 0) {
    // A sample: one point, and pairs of points ever further apart.
    newImage("Points", "32-bit black", 400, 200, 1);
    setVoxelSize(0.02, 0.02, 1, "um");
    setPixel(200, 50, 1000);
    for (i = 0; i < 4; i++) {
        setPixel(50 + 90 * i, 150, 1000);
        setPixel(58 + 93 * i, 150, 1000);
    }
}

// The intensity is jinc(k r)^2. It is cut off at its fourth dark ring, which holds 95% of the light.
k = 2 * PI * aperture / wavelength;
formula = "jinc(" + d2s(k, -9) + "*r)^2";
cutoff = 13.3237 / k;
run("Custom Radial Filter...", "formula=&formula radius=&cutoff scaled tolerance=0.0005 stack output=Float");
rename("Airy image");
resetMinAndMax();
