"""Zarr 2 through zarr-python. Beside each array stands a file .raw: its values, as doubles.

Usage: version2.py write FOLDER     writes arrays of every kind
       version2.py read ARRAY...    writes each array's file .raw
"""

import itertools
import sys

import numpy
import zarr
from numcodecs import Blosc, GZip, Zlib, Zstd

TYPES = ["|u1", "|i1"] + [end + kind for kind in ["u2", "i2", "u4", "i4", "f4", "f8"] for end in "<>"]
COMPRESSORS = [
    None,
    GZip(4),
    Zlib(1),
    Zstd(3),
    Blosc(),
    Blosc("zstd", 3, Blosc.BITSHUFFLE),
    Blosc("zlib", 1, Blosc.NOSHUFFLE),
    Blosc("blosclz", 9, Blosc.AUTOSHUFFLE),
    Blosc("lz4hc", 2),
]


def values(random, kind, shape):
    """Over the type's whole range, with runs that a compressor can use."""
    if kind.kind == "f":
        data = random.normal(0, 1e3, shape)
        data[-1, -1, -3:] = numpy.nan, numpy.inf, -numpy.inf
    else:
        limits = numpy.iinfo(kind)
        data = random.integers(limits.min, limits.max, shape, endpoint=True)
        data[-1, -1, -2:] = limits.min, limits.max
    data[:, 2:6] = 3
    return data.astype(kind)


def write(folder):
    random = numpy.random.default_rng(1)
    for number, (name, compressor) in enumerate(itertools.product(TYPES, COMPRESSORS)):
        kind = numpy.dtype(name)
        fills = [numpy.nan, -numpy.inf, 0.5] if kind.kind == "f" else [0, 7, numpy.iinfo(kind).max]
        path = f"{folder}/{number}.zarr"
        array = zarr.create(
            store=zarr.DirectoryStore(path, dimension_separator="./"[random.integers(2)]),
            shape=(5, 11, 19),
            chunks=(3, 8, 12),
            dtype=kind,
            compressor=compressor,
            order="CF"[random.integers(2)],
            fill_value=fills[random.integers(3)],
        )
        data = values(random, kind, array.shape)
        # The first chunk stays missing.
        array[3:] = data[3:]
        array[:3, 8:] = data[:3, 8:]
        array[:3, :8, 12:] = data[:3, :8, 12:]
        read(path)


def read(*paths):
    for path in paths:
        zarr.open_array(path, mode="r")[...].astype(">f8").tofile(path + ".raw")


if __name__ == "__main__":
    {"write": write, "read": read}[sys.argv[1]](*sys.argv[2:])
