"""Prints a peer's best time in milliseconds for each radius, with every core at its disposal.

Usage: peers.py PEER FILE DEPTH,HEIGHT,WIDTH RADIUS...    FILE holds big-endian floats.
"""

import math
import sys
import time

import numpy


def ball(radius, dimensions):
    """A kernel as large as ours. Its values do not affect the time."""
    half = math.ceil(radius * 12 / 11 - 0.5)
    squares = sum(axis**2 for axis in numpy.ogrid[(slice(-half, half + 1),) * dimensions])
    kernel = numpy.clip((half + 1 - numpy.sqrt(squares)) / (0.2 * radius), 0.001, 1)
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


def main(peer, path, shape, *radii):
    convolve = convolution(peer)
    image = numpy.fromfile(path, ">f4").astype(numpy.float32)
    image = image.reshape([int(size) for size in shape.split(",")]).squeeze()
    for radius in radii:
        kernel = ball(int(radius), image.ndim)
        times = []
        while len(times) < 3 or sum(times) < 1:
            start = time.perf_counter()
            convolve(image, kernel)
            times.append(time.perf_counter() - start)
        print(1000 * min(times))


if __name__ == "__main__":
    main(*sys.argv[1:])
