"""Choosing tiles and threads to fit the memory budget, and saying beforehand if the work cannot fit."""

import shutil
from pathlib import Path

import numpy as np
import psutil
import shapely

from ungaged.errors import InputError
from ungaged.terrain.flats import HALO
from ungaged.terrain.foreign import PYSHEDS_BYTES_A_CELL
from ungaged.terrain.grid import Grid
from ungaged.terrain.settings import TerrainSettings

GB = 2**30
# Upper bounds on what each part was seen to use.
PROGRAM_BYTES = 450 * 2**20
TILE_BYTES_A_CELL = 70
SEAM_BYTES_A_BORDER_CELL = 300
PROBE_BYTES = 400
FEATURE_BYTES, VERTEX_BYTES = 800, 110
PROBES_A_DEPRESSION = 25


def tile_size_for(shape: tuple[int, int]) -> int:
    """Small tiles stay in the processor's cache; large ones keep down the seams, which are all in memory at once."""
    cells = shape[0] * shape[1]
    size = 1024 if cells < 1e9 else 2048 if cells < 6e9 else 4096
    return min(size, 1 << (max(shape) - 1).bit_length())


def probe_spacing(settings: TerrainSettings, grid: Grid) -> int:
    """In cells, such that the smallest closed depression holds about PROBES_A_DEPRESSION. 0 where none is sought."""
    if settings.closed_depressions is None or settings.directions or settings.engine != "ungaged":
        return 0
    return max(1, round((settings.closed_depressions.area_km2 * 1e6 / PROBES_A_DEPRESSION) ** 0.5 / grid.cell_m))


def affordable_threads(settings: TerrainSettings, grid: Grid, features: np.ndarray, memory_gb: float) -> int:
    """`features` are the geometries that are enforced, which are all in memory at once."""
    cells, spacing = grid.shape[0] * grid.shape[1], probe_spacing(settings, grid)
    shared = PROGRAM_BYTES + SEAM_BYTES_A_BORDER_CELL * 4 * cells / grid.tile_size
    shared += PROBE_BYTES * cells / spacing**2 if spacing else 0
    shared += PYSHEDS_BYTES_A_CELL * cells if settings.engine == "pysheds" else 0
    feature_bytes = FEATURE_BYTES * features.size + VERTEX_BYTES * int(shapely.get_num_coordinates(features).sum())
    shared += feature_bytes
    each = TILE_BYTES_A_CELL * (grid.tile_size + 2 * HALO) ** 2
    free = psutil.virtual_memory().available + PROGRAM_BYTES
    if shared + each > min(memory_gb * GB, free):
        short = f"`memory_gb` is {memory_gb:g}" if shared + each <= free else f"only {free / GB:.1f} GB is free"
        theirs = f" ({feature_bytes / GB:.1f} GB for flowlines, boundaries and sinks)" if features.size else ""
        raise InputError(
            f"Preparing {cells:,} cells needs {(shared + each) / GB:.1f} GB of memory{theirs}, and {short}. "
            "Allow more memory, or use a smaller or coarser DEM."
        )
    return int((min(memory_gb * GB, free) - shared) // each)


def require_disk(folder: Path, needed_bytes: int) -> None:
    """What an interrupted run has already written counts as room."""
    existing = next(parent for parent in (folder, *folder.parents) if parent.exists())
    written = sum(getattr(file.stat(), "st_blocks", 0) * 512 for file in folder.rglob("*") if file.is_file())
    free = shutil.disk_usage(existing).free + written
    if needed_bytes > free:
        raise InputError(
            f"{folder.parent}: the store needs {needed_bytes / GB:.1f} GB of disk, and {free / GB:.1f} GB is free. "
            "Make room, or put it elsewhere with `store:`."
        )
