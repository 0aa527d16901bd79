package radialfilters.host;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;

/** Acts as the virtual stacks in which Fiji wraps the images of ImageJ2, which tests cannot get. */
final class WrappedStack extends VirtualStack {
  enum Kind {
    /** Gives the data's own arrays, and takes others in their place. */
    OWN_ARRAYS,
    /** Gives copies, and copies back. */
    COPIES,
    READ_ONLY_OWN_ARRAYS,
    READ_ONLY_COPIES
  }

  private final ImageStack data;
  private final Kind kind;

  private WrappedStack(ImageStack data, Kind kind) {
    super(data.getWidth(), data.getHeight(), null, "");
    this.data = data;
    this.kind = kind;
    setBitDepth(data.getBitDepth());
  }

  /** An image whose writes, if any, go to the stack of the other. */
  static ImagePlus wrap(ImagePlus data, Kind kind) {
    ImagePlus image = new ImagePlus("wrapped", new WrappedStack(data.getStack(), kind));
    image.setDimensions(data.getNChannels(), data.getNSlices(), data.getNFrames());
    return image;
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    ImageProcessor own = data.getProcessor(n);
    return kind == Kind.COPIES || kind == Kind.READ_ONLY_COPIES ? own.duplicate() : own;
  }

  @Override
  public void setPixels(Object pixels, int n) {
    if (kind == Kind.OWN_ARRAYS) {
      data.setPixels(pixels, n);
    } else if (kind == Kind.COPIES) {
      System.arraycopy(pixels, 0, data.getPixels(n), 0, getWidth() * getHeight());
    }
  }

  @Override
  public int getSize() {
    return data.getSize();
  }

  @Override
  public String getSliceLabel(int n) {
    return String.valueOf(n);
  }
}
