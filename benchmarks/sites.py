"""A basin, its polygon and three means, for basins of about 40,000 cells: python -m benchmarks.sites"""

import tempfile
import time
from pathlib import Path

import numpy as np

from benchmarks import california
from benchmarks.peers import PyflwdirSite

CELLS, SINGLES, BATCH = 40_000, 50, 200
BATCHES = ((CELLS, 100), (CELLS, 1_000), (CELLS, 10_000), (10 * CELLS, 10_000))


def seconds(job, *arguments, **keywords):
    start = time.perf_counter()
    outcome = job(*arguments, **keywords)
    return time.perf_counter() - start, outcome


def compare(study, store, folder):
    sites, peer = california.sites_of_size(store, CELLS, BATCH), PyflwdirSite(store, folder)
    points = list(zip(sites["lon"], sites["lat"], strict=True))
    study.run(points[-1:]), peer(*points[-1])
    ours, theirs, gaps = [], [], []
    for point in points[:SINGLES]:
        took, table = seconds(lambda point=point: study.run([point]).characteristics)
        ours.append(took)
        took, (_, means) = seconds(peer, table["lon"][0], table["lat"][0])
        theirs.append(took)
        gaps.append(abs(table["ELEV"][0] * 0.3048 / means[0] - 1))
    each = np.median(theirs)
    print(f"pyflwdir and exactextract: {each * 1e3:.0f} ms a site; mean elevations agree within {max(gaps):.2%}")
    cases = {"one at a time": np.median(ours)}
    for workers in (1, 2):
        cases[f"{BATCH} at once, {workers} thread(s)"] = seconds(study.run, sites, workers=workers)[0] / BATCH
    for name, took in cases.items():
        print(f"ungaged, {name}: {took * 1e3:.2f} ms a site, {each / took:.0f}x")


def grow(study, store):
    for cells, count in BATCHES:
        sites = california.sites_of_size(store, cells, count, seed=1)
        took = seconds(study.run, sites)[0] / count
        print(f"{count:,} basins of {cells:,} cells: {took * 1e3:.2f} ms a site")


def main():
    with tempfile.TemporaryDirectory() as folder:
        study = california.study(folder, codes=california.THREE_MEANS)
        store = california.store_of(study)
        compare(study, store, Path(folder))
        grow(study, store)


if __name__ == "__main__":
    main()
