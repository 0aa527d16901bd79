package radialfilters.command.internal;

import radialfilters.Monitor;

/** A command whose keys describe a kernel. */
public interface KernelMaker {
  /** Checks all values and designs the kernel, touching nothing. A bad value throws. */
  PreparedKernel prepare(Monitor monitor);
}
