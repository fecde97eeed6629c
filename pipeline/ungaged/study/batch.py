"""The basins of a batch of outlets, measured."""

from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import pandas as pd

from ungaged.characteristics import Measurements
from ungaged.delineation.doubts import divide_notices
from ungaged.delineation.nesting import Nesting, combined
from ungaged.delineation.outlets import Outlet
from ungaged.delineation.survey import Patch, sinks_within
from ungaged.delineation.trace import Extent
from ungaged.delineation.wording import place
from ungaged.notices import Notice
from ungaged.outputs.run import Subbasins
from ungaged.study.fieldwork import Crew, Findings, Task
from ungaged.workers import Workers

_FACTS = pd.Index(["outlet_lon", "outlet_lat", "outlet_elevation_m", "closed_area_m2"])


@dataclass(frozen=True)
class Basins:
    """A row for each site. Geometries are None where a site failed or they were not drawn."""

    measurements: Measurements
    notices: list[list[Notice]]
    areas_m2: np.ndarray
    region_areas_m2: np.ndarray
    outlines: np.ndarray
    flow_paths: np.ndarray
    main_channels: np.ndarray

    def first(self, count: int) -> "Basins":
        tables = {name: getattr(self.measurements, name) for name in ("values", "coverage", "notices", "hypsometry")}
        kept = replace(self.measurements, **{name: rows[:count] for name, rows in tables.items() if rows is not None})
        return Basins(kept, **{name: rows[:count] for name, rows in vars(self).items() if name != "measurements"})


class Batch:
    """Tally the pieces, draw the whole basins, then tally the closed basins that those turn out to enclose."""

    def __init__(self, crew: Crew, outlets: list[Outlet], workers: Workers) -> None:
        self._crew, self._outlets, self._workers = crew, outlets, workers
        self._nesting = Nesting(crew.store, (cell for outlet in outlets for cell in outlet.cells))
        self._wholes = [Patch(outlet.cells, joins_at=outlet.joins_at) for outlet in outlets]
        self._members = [[self._nesting.piece_at[cell] for cell in outlet.cells] for outlet in outlets]
        self._drawn: dict[Patch, tuple[Findings, int]] = {}
        self._enclosed: dict[Patch, list[int]] = defaultdict(list)

    def measure(self, polygons: bool) -> Basins:
        crew, count = self._crew, len(self._outlets)
        pieces = self._tally_pieces(polygons)
        reach = self._nesting.whole_extents([Extent(*row) for row in pieces.extents.tolist()])
        extents = [combined([reach[piece] for piece in own]) if own else None for own in self._members]
        self._draw_wholes(extents, polygons)
        tallies, areas, closed_m2 = self._sum_by_site(pieces)

        described = np.full((count, pieces.described.shape[1]), np.nan)
        shapes = np.full((3, count), None)
        for site, patch in enumerate(self._wholes):
            if polygons and patch.outlets:
                found, n = self._drawn[patch]
                described[site] = found.described[n]
                shapes[:, site] = found.outlines[n], found.flow_paths[n], found.main_channels[n]
        facts = _facts(crew, self._outlets, closed_m2)
        measurements = crew.measurer.finish(tallies, described if polygons else None, facts)
        return Basins(measurements, self._notices(pieces, extents), areas[:, 0], areas[:, 1:], *shapes)

    def _carry_out(self, tasks: list[Task], doing: str) -> Findings:
        found = self._crew.carry_out(tasks, self._workers, doing)
        self._drawn |= {task.patch: (found, n) for n, task in enumerate(tasks) if task.draw}
        for task, sink in found.enclosed_sinks.tolist():
            self._enclosed[tasks[task].patch].append(sink)
        return found

    def _tally_pieces(self, polygons: bool) -> Findings:
        """A piece with no outlet above it is a whole basin, and is drawn at the same time."""
        nesting, wanted = self._nesting, set(self._wholes) if polygons else set()
        patches = [nesting.between((cell,)) for cell in nesting.cells.tolist()]
        sized = zip(patches, nesting.own_areas_m2().tolist(), strict=True)
        return self._carry_out([Task(patch, area, True, patch in wanted) for patch, area in sized], "Measuring basins")

    def _draw_wholes(self, extents: list[Extent | None], polygons: bool) -> None:
        """Without polygons, only the basins that might enclose a closed one."""
        wanted = [bool(extent) for extent in extents] if polygons else self._may_enclose(extents)
        tasks = {
            patch: Task(patch, float(self._nesting.areas_m2[own].sum()), False, True)
            for patch, own, is_wanted in zip(self._wholes, self._members, wanted, strict=True)
            if is_wanted and patch not in self._drawn
        }
        if tasks:
            self._carry_out(list(tasks.values()), "Drawing basins")

    def _may_enclose(self, extents: list[Extent | None]) -> list[bool]:
        """Whether each rectangle holds the whole of some closed basin."""
        store = self._crew.store
        near: list[list[int]] = [sinks_within(store, extent).tolist() if extent else [] for extent in extents]
        sinks = sorted(set(chain(*near)))
        reach = self._closed_basins(sinks, False).extents.tolist() if sinks else []
        extent_of = {sink: Extent(*row) for sink, row in zip(sinks, reach, strict=True)}
        return [
            extent is not None and any(extent.holds(extent_of[sink]) for sink in own)
            for extent, own in zip(extents, near, strict=True)
        ]

    def _closed_basins(self, sinks: list[int], tally: bool) -> Findings:
        sized = zip(sinks, self._crew.store.areas_m2(np.array(sinks)).tolist(), strict=True)
        return self._carry_out(
            [Task(Patch((sink,)), area, tally, False) for sink, area in sized], "Finding closed basins"
        )

    def _sum_by_site(self, pieces: Findings) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Tallies; areas, the whole and then by region; and the closed part of the whole."""
        crew, nesting, count = self._crew, self._nesting, len(self._outlets)
        tallies = crew.measurer.nest(pieces.tallies, nesting.below)
        by_region = nesting.summed(pieces.region_areas) if crew.regions else pieces.region_areas
        areas = np.column_stack([nesting.areas_m2, by_region])
        members, closed_m2 = self._members, np.zeros(count)
        if sinks := sorted(set(chain(*self._enclosed.values()))):
            sink_areas, closed = crew.store.areas_m2(np.array(sinks)), self._closed_basins(sinks, True)
            row_of = {sink: len(tallies) + n for n, sink in enumerate(sinks)}
            tallies = np.vstack([tallies, closed.tallies])
            areas = np.vstack([areas, np.column_stack([sink_areas, closed.region_areas])])
            inside = [[row_of[sink] for sink in self._enclosed.get(patch, ())] for patch in self._wholes]
            closed_m2 = np.array([areas[rows, 0].sum() for rows in inside])
            members = [own + rows for own, rows in zip(members, inside, strict=True)]
        site_of = np.repeat(np.arange(count), list(map(len, members)))
        rows = np.fromiter(chain(*members), np.int64)
        by_site = np.zeros((count, areas.shape[1]))
        np.add.at(by_site, site_of, areas[rows])
        return _gathered(crew, tallies[rows], site_of, count), by_site, closed_m2

    def _notices(self, pieces: Findings, extents: list[Extent | None]) -> list[list[Notice]]:
        weak, found = pieces.weak_divides, list(filter(None, extents))
        doubts = divide_notices(self._nesting, weak[:, 1:], weak[:, 0], combined(found)) if found else {}
        notices = [list(outlet.notices) for outlet in self._outlets]
        for own, members, extent in zip(notices, self._members, extents, strict=True):
            if extent and extent.rim >= 0 and all(notice.code != "truncated" for notice in own):
                where = place(self._crew.store, extent.rim)
                own.append(Notice("truncated", f"The basin reaches the DEM's edge or a void at {where}."))
            if len(members) == 1:
                said = {notice.code for notice in own}
                own += [notice for notice in doubts.get(members[0], ()) if notice.code not in said]
        return notices


def measure_increments(crew: Crew, outlets: list[Outlet], workers: Workers) -> Subbasins:
    """Of sites at one place, the first takes the ground, and the others drain to it."""
    nesting, count = Nesting(crew.store, (cell for outlet in outlets for cell in outlet.cells)), len(outlets)
    owner: dict[int, int] = {}
    cells = [tuple(c for c in outlet.cells if owner.setdefault(c, site) == site) for site, outlet in enumerate(outlets)]
    drains_to = np.full(count, -1)
    for site, outlet in enumerate(outlets):
        passed = nesting.downstream_from(nesting.piece_at[outlet.cells[0]] if outlet.cells else -1)
        drains_to[site] = next((other for piece in passed if (other := owner[nesting.cells[piece]]) != site), -1)
    sites, own_m2 = np.flatnonzero([bool(own) for own in cells]), nesting.own_areas_m2()
    tasks = [
        Task(nesting.between(cells[site]), sum(own_m2[nesting.piece_at[cell]] for cell in cells[site]), True, False)
        for site in sites
    ]
    found = replace(crew, keeps_pieces=True).carry_out(tasks, workers, "Measuring sub-basins")
    outlines = np.full(count, None)
    outlines[sites] = found.outlines
    tallies, facts = _gathered(crew, found.tallies, sites, count), _facts(crew, outlets, np.zeros(count))
    return Subbasins(crew.measurer.finish(tallies, None, facts), outlines, drains_to)


def _gathered(crew: Crew, tallies: np.ndarray, site_of: np.ndarray, count: int) -> np.ndarray:
    """A row for each site, combining the rows that are its."""
    if np.array_equal(site_of, np.arange(count)):
        return tallies
    empty = np.repeat(crew.measurer.tally(np.array([None]), crew.store.crs), count, axis=0)
    return crew.measurer.nest(np.vstack([empty, tallies]), np.append(np.full(count, -1), site_of))[:count]


def _facts(crew: Crew, outlets: list[Outlet], closed_m2: np.ndarray) -> pd.DataFrame:
    cells = np.array([outlet.cells[0] if outlet.cells else -1 for outlet in outlets], np.int64)
    facts = np.column_stack([*crew.store.grid.centres(cells), crew.store.elevations_m(np.maximum(cells, 0)), closed_m2])
    facts[cells < 0] = np.nan
    return pd.DataFrame(facts, columns=_FACTS)
