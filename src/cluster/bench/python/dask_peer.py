"""Filters a Zarr array with dask's map_overlap and SciPy, on every core.

Usage: dask_peer.py IN OUT gaussian|ball SIZE
"""

import math
import sys

import dask.array
import numpy
import zarr
from numcodecs import blosc
from scipy import ndimage, signal

# Among the quickest for both filters: smaller blocks pay more for their halo.
BLOCK = (256, 256, 256)


def gaussian(sigma):
    depth = int(4 * sigma + 0.5)
    return depth, lambda block: ndimage.gaussian_filter(block, sigma, output=numpy.float32)


def ball(radius):
    """By FFT, which is SciPy's quickest way. The kernel is as large as ours."""
    depth = math.ceil(radius * 12 / 11 - 0.5)
    squares = sum(axis**2 for axis in numpy.ogrid[(slice(-depth, depth + 1),) * 3])
    kernel = numpy.clip(0.5 + (radius - numpy.sqrt(squares)) / (0.1 * radius), 0, 1)
    kernel = (kernel / kernel.sum()).astype(numpy.float32)
    return depth, lambda block: signal.fftconvolve(block.astype(numpy.float32), kernel, "same")


def main(source, target, shape, size):
    # dask's own threads fill the cores.
    blosc.use_threads = False
    depth, convolve = {"gaussian": gaussian, "ball": ball}[shape](float(size))
    array = zarr.open_array(source, mode="r")
    result = dask.array.from_zarr(array, chunks=BLOCK).map_overlap(
        lambda block: numpy.rint(convolve(block)).astype(array.dtype),
        depth=depth,
        boundary="nearest",
        meta=numpy.empty((0, 0, 0), array.dtype),
    )
    result.store(zarr.empty_like(array, store=target, overwrite=True), lock=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
