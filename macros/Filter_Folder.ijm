// Blurs every image of a folder, and saves each as a TIFF in the subfolder "filtered".
// The folder is the macro's argument, or else the one that the open image came from.
// The originals are not changed; results of an earlier run are replaced.
options = "radius=5 stack output=New";

folder = getArgument();
if (folder == "" && nImages > 0) {
    folder = getInfo("image.directory");
    if (folder == "") exit("Save the open image first: its folder is the one that is filtered.");
}
if (folder == "") {
    // A sample: three images, each with one bright square.
    folder = getDirectory("temp") + "radial-filters-sample-" + d2s(getTime(), 0);
    File.makeDirectory(folder);
    for (i = 1; i <= 3; i++) {
        newImage("Sample", "16-bit black", 100, 100, 1);
        setColor(1000 * i);
        fillRect(30, 30, 40, 40);
        saveAs("Tiff", folder + "/sample" + i + ".tif");
        close();
    }
}
if (!File.isDirectory(folder)) exit("There is no folder " + folder);

results = folder + "/filtered/";
File.makeDirectory(results);
names = Array.sort(getFileList(folder));
last = "";
setBatchMode(true);
for (i = 0; i < names.length; i++) {
    if (matches(toLowerCase(names[i]), "[^.].*\\.(tiff?|png|jpe?g|gif|bmp)")) {
        open(folder + "/" + names[i]);
        original = getImageID();
        run("Disc Blur...", options);
        // The old extension stays in the name, so a.png and a.jpg cannot overwrite each other.
        last = results + names[i] + ".tif";
        saveAs("Tiff", last);
        close();
        selectImage(original);
        close();
    }
}
if (last == "") exit("There is no TIFF, PNG, JPEG, GIF or BMP image in " + folder);
print("The filtered images are in " + results);
open(last);
setBatchMode(false);
