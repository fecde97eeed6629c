"""Three means without polygons, against tracing the same basins: python -m benchmarks.lookups"""

import shutil
import tempfile

import numpy as np

from benchmarks import california
from benchmarks.sites import seconds

SIZES, SINGLES, BATCH = (4_000, 40_000, 400_000, 4_000_000), 30, 1_000


def timed(study, sites, polygons, before=lambda: None):
    """Milliseconds a site, one at a time (the median) and all at once; and the table."""
    singles = []
    for point in zip(sites["lon"][:SINGLES], sites["lat"][:SINGLES], strict=True):
        before()
        singles.append(seconds(study.run, [point], polygons=polygons)[0])
    before()
    together, results = seconds(study.run, sites, polygons=polygons)
    return np.array([np.median(singles), together / len(sites)]) * 1e3, results


def main():
    with tempfile.TemporaryDirectory() as folder:
        study = california.study(folder, codes=california.THREE_MEANS)
        store = california.store_of(study)
        batches = {size: california.sites_of_size(store, size, BATCH) for size in SIZES}
        sums = store.folder / "sums"

        def forget():
            shutil.rmtree(sums, ignore_errors=True)

        study.run(batches[SIZES[-1]][:20], polygons=False)
        found = {size: {"with polygons": timed(study, sites, True)} for size, sites in batches.items()}
        for size, sites in batches.items():
            found[size]["first run"] = timed(study, sites, False, forget)
            found[size]["later runs"] = timed(study, sites, False)
        forget()
        took = seconds(study.prepare, sums=True)[0]
        size_bytes = sum(file.stat().st_size for file in sums.iterdir())
        print(f"prepare --sums: {took:.1f} s, {size_bytes / np.prod(store.shape):.2f} bytes a cell")
        for size, sites in batches.items():
            found[size]["prepared"] = timed(study, sites, False)
            report(size, found[size])


def report(size, cases):
    print(f"Basins of {size:,} cells")
    traced_ms, traced = cases["with polygons"]
    for name, (took_ms, results) in cases.items():
        alone, together = (
            f"{ms:.2f} ms ({ratio:.1f}x)" for ms, ratio in zip(took_ms, traced_ms / took_ms, strict=True)
        )
        means = [each.characteristics[california.THREE_MEANS] for each in (results, traced)]
        gap = ((means[0] - means[1]).abs() / means[1].abs()).max(axis=None)
        warned = "the same" if results.warnings.equals(traced.warnings) else "DIFFERENT"
        print(f"  {name}: alone {alone}, in {BATCH:,} {together}; means within {gap:.0e}; {warned} warnings")


if __name__ == "__main__":
    main()
