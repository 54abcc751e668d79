"""Exports the PNG at argv[1] in six densities and three formats, into the folder argv[2]. Prints the milliseconds taken."""

import io
import sys
import time
from pathlib import Path

from PIL import Image

SIDES = (384, 512, 768, 1024, 1536, 2048)
FORMATS = {
    "png": {"format": "PNG", "optimize": True},
    "webp": {"format": "WEBP", "quality": 85, "method": 6},
    "jpg": {"format": "JPEG", "quality": 90, "optimize": True},
}

Image.init()
source = Path(sys.argv[1]).read_bytes()
files = {}

start = time.perf_counter()
picture = Image.open(io.BytesIO(source)).convert("RGB")
for side in SIDES:
    scaled = picture.resize((side, side), Image.Resampling.LANCZOS)
    for extension, options in FORMATS.items():
        file = files[f"{side}.{extension}"] = io.BytesIO()
        scaled.save(file, **options)
print((time.perf_counter() - start) * 1000)

for name, file in files.items():
    (Path(sys.argv[2]) / name).write_bytes(file.getvalue())
