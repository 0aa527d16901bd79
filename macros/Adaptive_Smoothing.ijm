// Smooths photon counts just enough: each result is the mean of the smallest disc that holds
// signalToNoise squared counts. Bright detail stays sharp. The radii are left open as an image.
signalToNoise = 10;
largest = 30; // radius, in pixels

if (nImages == 0) {
    // A sample: two sources in a faint glow, drawn as Poisson counts.
    newImage("Counts", "32-bit black", 240, 200, 1);
    random("seed", 1);
    for (y = 0; y < 200; y++) {
        for (x = 0; x < 240; x++) {
            rate = 0.1 + 2 * exp(-(pow(x - 110, 2) + pow(y - 100, 2)) / 3000);
            rate += 40 * exp(-(pow(x - 90, 2) + pow(y - 90, 2)) / 18) + 12 * exp(-(pow(x - 150, 2) + pow(y - 130, 2)) / 50);
            count = 0;
            time = -log(1 - random);
            while (time < rate) {
                count++;
                time -= log(1 - random);
            }
            setPixel(x, y, count);
        }
    }
    setMinAndMax(0, 6);
}

source = getImageID();
getMinAndMax(low, high);
radiiTitle = "Radii of " + getTitle() + " " + abs(source);
newImage(radiiTitle, "32-bit black", getWidth(), getHeight(), 1);
radii = getImageID();
run("Set...", "value=&largest");
for (r = largest / 1.12; r >= 0.5; r /= 1.12) {
    selectImage(source);
    slice = getSliceNumber();
    run("Disc Blur...", "radius=&r transition=0 edge=Ignore output=Float");
    means = getImageID();
    setSlice(slice);
    // This radius where its disc holds enough, and the largest elsewhere.
    changeValues(-1e38, pow(signalToNoise / r, 2) / PI, -1);
    changeValues(0, 1e38, r);
    changeValues(-1, -1, largest);
    imageCalculator("Min", radii, means);
    selectImage(means);
    close();
}
selectImage(radii);
setMinAndMax(0, largest);
selectImage(source);
run("Variable Blur...", "map=&radiiTitle edge=Ignore output=Float");
rename("Smoothed counts");
setMinAndMax(low, high);
