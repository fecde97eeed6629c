"""The files that are read along with the one that a study names: headers, masks, tables and a mosaic's members."""

import contextlib
import html
import os
import re
import warnings
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import rasterio
from rasterio.errors import RasterioError

from ungaged.inputs.nhdplus import tables_beside

_OF_RASTERS = (".hdr", ".tfw", ".blw", ".gri", ".ige", ".aux.xml")
_OF_VECTORS = (".dbf", ".prj", ".cpg", ".gpkg-wal", ".dat", ".map", ".id", ".mid", ".csvt", ".gfs")
_INDEXES = (".ovr", ".shx")
_VRT_MEMBER = re.compile(r"<(?:SourceFilename|SourceDataset|SrcDataSource)\b[^>]*>([^<]+)<", re.IGNORECASE)
_ARCHIVE = re.compile(r"/vsi(zip|gzip|tar|7z)/|[{}]")


def with_companions(files: Iterable[Path]) -> list[Path]:
    listing, waiting = cache(_by_first_name), list(files)[::-1]
    found: dict[Path, None] = {}
    seen: set[str] = set()
    while waiting:
        file = waiting.pop()
        if (place := os.path.normpath(file)) in seen:
            continue
        seen.add(place)
        if file.is_dir():
            parts = sorted(part for part in file.rglob("*") if part.is_file() and part.suffix != ".lock")
        elif file.suffix.lower() == ".zip":
            parts = [file]
        else:
            parts = [file, *_beside(file, listing(file.parent)[file.name.partition(".")[0]]), *tables_beside(file)]
            waiting += _members(file)[::-1] if file.suffix.lower() == ".vrt" else []
        found |= dict.fromkeys(parts)
    return list(found)


def _by_first_name(folder: Path) -> dict[str, list[Path]]:
    files = defaultdict(list)
    for file in sorted(folder.glob("*")):
        files[file.name.partition(".")[0]].append(file)
    return files


def _beside(file: Path, namesakes: list[Path]) -> list[Path]:
    """GDAL is asked only about those that are not recognised, since opening a file is slow."""
    usual = {(name + end).lower() for name in (file.stem, file.name) for end in (*_OF_RASTERS, *_OF_VECTORS)}
    others = [each for each in namesakes if each.name.startswith(f"{file.stem}.") and each.suffix not in _INDEXES]
    if any(other != file and other.name.lower() not in usual for other in others):
        with contextlib.suppress(RasterioError), warnings.catch_warnings(action="ignore"), rasterio.open(file) as read:
            usual |= {Path(name).name.lower() for name in read.files}
    return [other for other in others if other != file and other.name.lower() in usual]


def _members(mosaic: Path) -> list[Path]:
    """The local files that a VRT names, be it as `/vsizip/a.zip/b.tif` or `NETCDF:"a.nc":rain`."""
    members = []
    for written in dict.fromkeys(_VRT_MEMBER.findall(mosaic.read_text("utf-8", errors="replace"))):
        name = _ARCHIVE.sub("", html.unescape(written).strip())
        pieces = () if "://" in name or name.startswith("/vsi") else {name, *name.split('"'), *name.split(":")} - {""}
        for piece in sorted(pieces):
            members += _holder(mosaic.parent / piece) or _holder(Path(piece).absolute())
    return members


def _holder(path: Path) -> list[Path]:
    """The file or folder itself, or the archive that it is in."""
    with contextlib.suppress(OSError):
        return [path] if path.exists() else [parent for parent in path.parents if parent.is_file()]
    return []
