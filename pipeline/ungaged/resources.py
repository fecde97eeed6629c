"""Where `configs/` and `data_manifest.yaml` are: inside an installed wheel, or at the root of a checkout."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parents[1]

CONFIGS = _ROOT / "configs"
DATA_MANIFEST = _ROOT / "data_manifest.yaml"


@cache
def measuring_code() -> str:
    """A digest of the code and definitions that measure a basin, so that nothing kept outlives a correction to them."""
    stages = ("inputs", "delineation", "characteristics", "study")
    files = [
        CONFIGS / "characteristics.yaml",
        *sorted(file for name in stages for file in (_PACKAGE / name).glob("*.py")),
    ]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
