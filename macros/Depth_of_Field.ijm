// Draws a scene and its depth map, and focuses on one depth. For your own picture, open it and its
// depth map, and use the last line alone.
focus = 120; // 20 is the green post, 120 the red ball, and 255 the lamps
radius = 12; // pixels, at the depth that is farthest from the focus

newImage("Scene depth", "8-bit white", 400, 280, 1);
depth = getImageID();
newImage("Scene", "RGB black", 400, 280, 1);
scene = getImageID();
setColor(14, 18, 44);
fillRect(0, 0, 400, 120);
for (i = 0; i < 14; i++) {
    setColor(255, 170 + 40 * (i % 3), 70 * (i % 4));
    fillOval(16 + 28 * i, 30 + 45 * (i % 2) + 12 * sin(i), 4, 4);
}
// A chequered floor that recedes to the horizon.
for (y = 120; y < 280; y++) {
    selectImage(scene);
    for (x = 0; x < 400; x++) {
        light = (floor(3 * (x - 200) / (y - 90) + 100) + floor(900 / (y - 90))) % 2;
        setPixel(x, y, 0x303038 + light * 0x908870);
    }
    selectImage(depth);
    setColor(round(255 - 1.5 * (y - 120)));
    fillRect(0, y, 400, 1);
}
setColor(120);
fillOval(150, 100, 110, 110);
setColor(20);
fillRect(318, 40, 26, 240);
selectImage(scene);
setColor(205, 40, 35);
fillOval(150, 100, 110, 110);
setColor(255, 255, 255);
fillOval(176, 122, 14, 14);
setColor(40, 150, 70);
fillRect(318, 40, 26, 240);

run("Lens Blur...", "radius=&radius depth=[Scene depth] focus=&focus highlights=1.5 output=New");
