// Throws a photograph out of focus, so that its lights become discs. With a selection, only that part.
radius = 12; // pixels
highlights = 2; // 1 to 3: how strongly lights stand out

if (nImages == 0) {
    // A sample: strings of coloured lamps at night.
    newImage("Night", "RGB black", 480, 300, 1);
    setColor(6, 8, 20);
    fillRect(0, 0, 480, 200);
    setColor(255, 255, 255);
    fillRect(58, 248, 5, 5);
    for (i = 0; i < 30; i++) {
        setColor(255, 140 + 55 * (i % 3), 60 * (i % 5));
        x = 30 + 14.5 * i;
        fillOval(x, 150 - 70 * (i % 2) - pow(x - 240, 2) / 900, 4, 4);
    }
}

run("Lens Blur...", "radius=&radius highlights=&highlights output=New");
