package radialfilters.cluster;

import java.io.Serializable;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.internal.raster.RowImage;

/** Makes any box of one volume from another, plane by plane. */
interface BoxOperation extends Serializable {
  /** The part of the source that a box is made from. It may pass the border. */
  Interval footprint(Interval box);

  /** Whether what lies beyond the border is taken from the other side. */
  boolean isPeriodic();

  /** The memory that making a box takes beside the two images. */
  long scratchBytes(RowImage source, RowImage box);

  void fill(RowImage source, RowImage box, Monitor monitor);
}
