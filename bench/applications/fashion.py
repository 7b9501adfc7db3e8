"""Writes Fashion-MNIST into a folder, as raw points and labels: whole, in part, and reduced."""

import gzip
import sys
from pathlib import Path

import numpy as np

SOURCE = Path("/usr/share/datasets/fashion-mnist")


def read(kind, header):
    files = [SOURCE / f"{part}-{kind}-ubyte.gz" for part in ("train", "t10k")]
    return np.concatenate([np.frombuffer(gzip.open(f).read(), np.uint8, offset=header) for f in files])


images = read("images-idx3", 16).reshape(-1, 784).astype(np.float32)
labels = read("labels-idx1", 8).astype(np.int32)
centred = images - images.mean(axis=0)
axes = np.linalg.eigh(centred.T @ centred)[1][:, -50:]
for name, points, rows in [
    ("train", images, slice(60_000)),
    ("test", images, slice(60_000, None)),
    ("reduced", centred @ axes, slice(None)),
]:
    points[rows].tofile(Path(sys.argv[1], f"{name}.f32"))
    labels[rows].tofile(Path(sys.argv[1], f"{name}.i32"))
