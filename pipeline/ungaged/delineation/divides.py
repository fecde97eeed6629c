"""What betrays a wrong basin: a divide too low to trust, and a stream cut through high ground."""

import numpy as np

from ungaged.compiled import inlined, kernel
from ungaged.delineation.trace import course_from, donors_of
from ungaged.terrain.blocks import at
from ungaged.terrain.codes import CODE, COL_STEP, MAPPED, OUTLET, RIM, ROW_STEP, WALLED, flows_on
from ungaged.terrain.store import Terrain

# A divide is weak if water standing this much deeper on one side would cross it.
LOW_DIVIDE_M = 2.0
# Nothing is said about less than this share of a basin.
NOTABLE_SHARE = 0.1
# Near the outlet the divide always comes down to the stream.
NEAR_OUTLET_CELLS, NEAR_OUTLET_M = 4, 300.0
_LONGEST_WALK = 200
_SHORTEST_LAKE, _LONGEST_LAKE = 20, 10_000
_FALLEN_AWAY_M = 30.0

INSIDE, OUTSIDE, STREAM, KIND = range(4)
"""Columns of a weak divide: the cells on its two sides, the stream that could cross it, and which way."""
LOSS, GAIN, FROM_BEYOND = range(3)
"""The basin's own stream could leave; a neighbour's could enter; or water from off the DEM could."""


@inlined
def _stream_at_level(terrain: Terrain, row: int, col: int, level: float, avoid: np.ndarray, avoid_from: float) -> int:
    """The last cell downstream that stands as high as `level`, and so ponds water up to it; -1 if there is none.

    A mapped stream goes where it is mapped, so the walk ends before one. A lake that the DEM's edge cuts counts even
    if it lies lower: it is routed off that edge, though its true outlet may be here, through a dam. The walk
    also ends at the sorted cells to `avoid`, none of which drains less than `avoid_from`.
    """
    elevation, direction, area, _, cols, shift = terrain
    found, before, steps, level_steps = -1, np.inf, 0, 0
    while steps < _LONGEST_WALK and level_steps < _LONGEST_LAKE:
        height, way = at(elevation, shift, row, col), at(direction, shift, row, col)
        if not height > level - _FALLEN_AWAY_M or way & MAPPED:
            break
        cell = row * cols + col
        if (
            avoid_from < np.inf
            and at(area, shift, row, col) >= avoid_from
            and avoid[np.searchsorted(avoid[:-1], cell)] == cell
        ):
            break
        steps, level_steps = (steps, level_steps + 1) if height == before else (steps + 1, 0)
        if height >= level or (way & (CODE | RIM) == OUTLET | RIM and level_steps >= _SHORTEST_LAKE):
            found = cell
        if not flows_on(way & CODE):
            break
        row, col, before = row + ROW_STEP[way & CODE], col + COL_STEP[way & CODE], height
    return found


@kernel
def low_edges(terrain: Terrain, edges: np.ndarray, least_m2: float, low_m: float) -> np.ndarray:
    """Those of a basin's `edges_of` that a stream of `least_m2` could cross by rising `low_m`. O(perimeter).

    A row is the cells inside and outside, then the stream on each side or -1. The same edge seen from the other side
    gives the same answer, which is what lets the low edges of neighbouring pieces be joined.
    """
    direction, cols, shift = terrain.direction, terrain.cols, terrain.shift
    found, nowhere = [0][:0], np.zeros(1, np.int64)
    for inside, outside in edges:
        (in_row, in_col), (out_row, out_col) = divmod(inside, cols), divmod(outside, cols)
        level = _sill(terrain, inside, outside) - low_m
        if (
            np.isfinite(level)
            and not at(direction, shift, in_row, in_col) & at(direction, shift, out_row, out_col) & WALLED
        ):
            ours = _stream_at_level(terrain, in_row, in_col, level, nowhere, np.inf)
            theirs = _stream_at_level(terrain, out_row, out_col, level, nowhere, np.inf)
            if max(_drained(terrain, ours), _drained(terrain, theirs)) >= least_m2:
                found.extend([inside, outside, ours, theirs])
    return np.array(found).reshape(-1, 4)


@kernel
def joined_edges(terrain: Terrain, edges: np.ndarray, least_m2: float) -> np.ndarray:
    """From the low edges of adjoining pieces, those of the whole: one that is there twice lies between two pieces."""
    keys, cols = np.full(len(edges), -1), terrain.cols
    for n, (inside, outside, ours, theirs) in enumerate(edges):
        if max(_drained(terrain, ours), _drained(terrain, theirs)) >= least_m2:
            keys[n] = 2 * min(inside, outside) + (abs(inside - outside) == cols)
    order = np.flatnonzero(keys >= 0)
    order = order[np.argsort(keys[order], kind="mergesort")]
    differs = np.ones(order.size + 1, np.bool_)
    differs[1:-1] = keys[order[1:]] != keys[order[:-1]]
    return edges[order[differs[1:] & differs[:-1]]]


@kernel
def weak_divides(
    terrain: Terrain, cell_m: float, low: np.ndarray, outlet: int, share: float, low_m: float
) -> np.ndarray:
    """Those of a whole basin's `low_edges` where a stream with `share` of the outlet's area could cross."""
    elevation, direction, _, _, cols, shift = terrain
    outlet_row, outlet_col = divmod(outlet, cols)
    whole = _drained(terrain, outlet)
    near_cells = max(NEAR_OUTLET_CELLS, NEAR_OUTLET_M / cell_m)
    found, downstream = [0][:0], np.empty(0, np.int64)
    for inside, outside, ours, unchecked in low:
        row, col = divmod(inside, cols)
        if at(direction, shift, row, col) & WALLED:
            continue
        near = (row - outlet_row) ** 2 + (col - outlet_col) ** 2 < near_cells**2
        if _drained(terrain, ours) >= share * whole and not near:
            found.extend([inside, outside, ours, LOSS])
        level, theirs = _sill(terrain, inside, outside) - low_m, unchecked
        if _drained(terrain, theirs) >= whole:  # it may be this basin's own stream, further down
            if not downstream.size:
                downstream = np.sort(course_from(terrain, outlet, downstream, 2 * _LONGEST_WALK))
            theirs = _stream_at_level(terrain, outside // cols, outside % cols, level, downstream, whole)
        if _drained(terrain, theirs) >= share * whole:
            row, col = divmod(theirs, cols)
            off_the_dem = at(direction, shift, row, col) & (CODE | RIM) == OUTLET | RIM
            if off_the_dem and at(elevation, shift, row, col) >= at(elevation, shift, outlet_row, outlet_col):
                found.extend([inside, outside, theirs, FROM_BEYOND])
            elif not near and at(elevation, shift, row, col) >= level:
                found.extend([inside, outside, theirs, GAIN])
    return np.array(found).reshape(-1, 4)


@kernel
def gravest_divides(terrain: Terrain, cell_m: float, low: np.ndarray, outlet: int) -> np.ndarray:
    """By kind, the area of the largest stream that could cross, and the cell inside where it could; or -1 and -1."""
    gravest = np.full((3, 2), -1.0)
    for inside, _, stream, kind in weak_divides(terrain, cell_m, low, outlet, NOTABLE_SHARE, LOW_DIVIDE_M):
        if (_drained(terrain, stream), inside + 0.0) > (gravest[kind, 0], gravest[kind, 1]):
            gravest[kind, 0], gravest[kind, 1] = _drained(terrain, stream), inside
    return gravest


@inlined
def _sill(terrain: Terrain, one: int, other: int) -> float:
    """The higher of two cells; not finite unless both are land."""
    elevation, cols, shift = terrain.elevation, terrain.cols, terrain.shift
    first, second = at(elevation, shift, one // cols, one % cols), at(elevation, shift, other // cols, other % cols)
    return np.float64(max(first, second)) if np.isfinite(first + second) else np.nan


@inlined
def _drained(terrain: Terrain, cell: int) -> float:
    return np.float64(at(terrain.area, terrain.shift, cell // terrain.cols, cell % terrain.cols)) if cell >= 0 else -1.0


@kernel
def deepest_cut(terrain: Terrain, outlet: int) -> tuple[float, int]:
    """The most that an unmapped main stream climbs on its way to the outlet, and the cell where it starts to."""
    elevation, direction, area, rows, cols, shift = terrain
    least = NOTABLE_SHARE * at(area, shift, outlet // cols, outlet % cols)
    deepest, where = 0.0, outlet
    waiting = [(outlet // cols, outlet % cols, -np.inf)]
    while waiting:
        row, col, crest = waiting.pop()
        height = np.float64(at(elevation, shift, row, col))
        crest = height if at(direction, shift, row, col) & MAPPED or not crest > height else crest
        if crest - height > deepest:
            deepest, where = crest - height, row * cols + col
        donors = donors_of(direction, shift, rows, cols, row, col)
        for code in range(1, 9):
            r, c = row + ROW_STEP[code], col + COL_STEP[code]
            if donors >> (code - 1) & 1 and at(area, shift, r, c) >= least:
                waiting.append((r, c, crest))
    return deepest, where
