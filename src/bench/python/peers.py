"""Prints a peer's best time in milliseconds for each half-width, with every core at its disposal.

Usage: peers.py PEER FILE DEPTH,HEIGHT,WIDTH HALF_WIDTH...    FILE holds big-endian floats.
"""

import sys
import time

import numpy


def ball(half, dimensions):
    """A kernel as large as ours. Its values do not affect the time."""
    squares = sum(axis**2 for axis in numpy.ogrid[(slice(-half, half + 1),) * dimensions])
    kernel = numpy.clip((half + 1 - numpy.sqrt(squares)) / (0.2 * half), 0.001, 1)
    return (kernel / kernel.sum()).astype(numpy.float32)


def convolution(peer):
    if peer.startswith("OpenCV"):
        import cv2

        return lambda image, kernel: cv2.filter2D(image, -1, kernel)
    from scipy import fft, signal

    def convolve(image, kernel):
        with fft.set_workers(-1):
            return signal.fftconvolve(image, kernel, mode="same")

    return convolve


def main(peer, path, shape, *half_widths):
    convolve = convolution(peer)
    image = numpy.fromfile(path, ">f4").astype(numpy.float32)
    image = image.reshape([int(size) for size in shape.split(",")]).squeeze()
    for half in half_widths:
        kernel = ball(int(half), image.ndim)
        times = []
        while len(times) < 3 or sum(times) < 0.4:
            start = time.perf_counter()
            convolve(image, kernel)
            times.append(time.perf_counter() - start)
        print(1000 * min(times))


if __name__ == "__main__":
    main(*sys.argv[1:])
