// Blurs the open image with a disc, into a new image.
radius = 10; // pixels

if (nImages == 0) {
    // A sample: spots of several sizes.
    newImage("Spots", "8-bit black", 400, 300, 1);
    setColor(255);
    for (i = 0; i < 12; i++) {
        size = 6 + 4 * i;
        fillOval(50 + 100 * (i % 4) - size / 2, 50 + 100 * floor(i / 4) - size / 2, size, size);
    }
}

run("Disc Blur...", "radius=&radius stack output=New");
