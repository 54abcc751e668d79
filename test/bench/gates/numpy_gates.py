"""The colour, sharpness and likeness gates in NumPy. Takes a job as JSON on each line, and answers with values and a time."""

import io
import json
import sys
import time
from pathlib import Path

import numpy as np
from PIL import Image

CELLS, BLOCK, SLIDE, FAINT, UNLIKE = 64, 8, 3, 10, 25
LEVELS = np.arange(256) / 255
LINEAR = np.where(LEVELS <= 0.04045, LEVELS / 12.92, ((LEVELS + 0.055) / 1.055) ** 2.4).astype(np.float32)
TO_XYZ = np.float32([[0.4338873, 0.3762241, 0.1898886], [0.212639, 0.7151687, 0.0721923], [0.01775, 0.1094476, 0.8728024]])
TO_LAB = np.float32([[0, 116, 0], [500, -500, 0], [0, 200, -200]])


def to_lab(rgb):
    """Channels come first, here and in the answer."""
    xyz = TO_XYZ @ LINEAR.take(rgb)
    lab = TO_LAB @ np.where(xyz > 216 / 24389, np.cbrt(xyz), (24389 / 27 * xyz + 16) / 116)
    lab[0] -= 16
    return lab


def colors(pixels, palette):
    # Converting each distinct colour once is several times as fast as converting each pixel.
    words = pixels.view("<u4").ravel()
    distinct, counts = np.unique(words[words >= 128 << 24] & 0xFFFFFF, return_counts=True)
    lab = to_lab(distinct.view(np.uint8).reshape(-1, 4).T[:3])
    near = np.zeros(len(distinct), bool)
    for color in to_lab(np.array([list(bytes.fromhex(text[1:])) for text in palette]).T).T:
        near |= np.square(lab - color[:, None]).sum(0) <= 100
    return counts[near].sum() / counts.sum()


def sharpness(planes):
    red, green, blue, alpha = planes
    grey = ((77 * red + 150 * green + 29 * blue + 128) >> 8).view(np.int16)
    height, width = grey.shape

    def moved(plane, down, across):
        return plane[2 + down : height - 2 + down, 2 + across : width - 2 + across]

    sides = [(0, 1), (0, -1), (1, 0), (-1, 0)]
    laplacian = sum(moved(grey, *side) for side in sides) - 4 * moved(grey, 0, 0)
    solid = alpha >= 128
    inside = moved(solid, 0, 0).copy()
    for down, across in sides:
        inside &= moved(solid, down, across) & moved(solid, 2 * down, 2 * across)
    return laplacian[inside].var(dtype=np.float32)


def sketch_of(planes):
    """For sides that are a multiple of CELLS."""
    _, height, width = planes.shape

    def shrink(plane):
        rows = plane.reshape(CELLS, -1, width).sum(1, dtype=np.uint32)
        return rows.reshape(CELLS, CELLS, -1).sum(2) * (CELLS * CELLS / height / width)

    means = np.stack([shrink(plane * planes[3]) / 255 for plane in planes[:3]] + [shrink(planes[3])])
    means = np.pad(means, ((0, 0), (1, 1), (1, 1)), "edge")
    means = (means[:, :, :-2] + 2 * means[:, :, 1:-1] + means[:, :, 2:]) / 4
    means = (means[:, :-2] + 2 * means[:, 1:-1] + means[:, 2:]) / 4
    cover = means[3:] / 255
    rgb = (means[:3] + 128 * (1 - cover) + 0.5).astype(np.uint8)
    return np.concatenate([to_lab(rgb.reshape(3, -1)).reshape(3, CELLS, CELLS), cover * 50])


def likeness(planes, reference):
    sketch = sketch_of(planes)
    padded = np.pad(reference, ((0, 0), (SLIDE, SLIDE), (SLIDE, SLIDE)), "edge")

    def slid(shift):
        return padded[:, SLIDE + shift[0] :, SLIDE + shift[1] :][:, :CELLS, :CELLS]

    middle = np.s_[::3, SLIDE:-SLIDE:2, SLIDE:-SLIDE:2]
    shifts = [(down, across) for down in range(-SLIDE, SLIDE + 1) for across in range(-SLIDE, SLIDE + 1)]
    other = slid(min(shifts, key=lambda by: np.square(sketch[middle] - slid(by)[middle]).sum() + by[0] ** 2 + by[1] ** 2))

    def mean(cells):
        return cells.reshape(4, CELLS // BLOCK, BLOCK, -1, BLOCK).mean((2, 4))

    ours, theirs = mean(sketch), mean(other)
    variance = (mean(sketch**2 + other**2) - ours**2 - theirs**2).sum(0)
    covariance = (mean(sketch * other) - ours * theirs).sum(0)
    structure = np.maximum(0, (2 * covariance + FAINT) / (variance + FAINT))
    score = structure * np.exp(-np.square(ours - theirs).sum(0) / UNLIKE**2)
    return np.average(score, weights=np.sqrt(np.maximum(variance, 0)) + (ours[3] + theirs[3]) / 100)


def decode(file):
    return np.asarray(Image.open(io.BytesIO(file)).convert("RGBA"))


def planes_of(pixels):
    return np.ascontiguousarray(pixels.transpose(2, 0, 1), dtype=np.uint16)


for line in sys.stdin:
    job = json.loads(line)
    asset, approved = decode(Path(job["asset"]).read_bytes()), Path(job["reference"]).read_bytes()
    start = time.perf_counter()
    wanted = sketch_of(planes_of(decode(approved)))
    for _ in range(job["count"]):
        split = planes_of(asset)
        values = [colors(asset, job["palette"]), sharpness(split), likeness(split, wanted)]
    spent = (time.perf_counter() - start) * 1000
    print(json.dumps({"values": [float(value) for value in values], "ms": spent}), flush=True)
