"""`ungaged check` and `ungaged prepare`: getting a study ready."""

from typing import Annotated

import typer

from ungaged.cli.options import Scheduler, StudyFile, WorkerCount
from ungaged.cli.summary import say_notices


def register(app: typer.Typer) -> None:
    app.command()(check)
    app.command()(prepare)


def check(study: StudyFile) -> None:
    """Say what is wrong with a study's inputs, before any long work."""
    from ungaged import Study

    opened = Study.open(study)
    notices = opened.check()
    say_notices(notices)
    measured = len(opened.available_codes())
    typer.echo(
        f"{study} can run, with {len(notices) or 'no'} warning(s). It measures {measured} characteristics.", err=True
    )


def prepare(
    study: StudyFile,
    sums: Annotated[
        bool, typer.Option("--sums", help="Also add up the characteristics, for `run --no-polygons` to look up.")
    ] = False,
    workers: WorkerCount = None,
    scheduler: Scheduler = None,
) -> None:
    """Condition and route the DEM once. Later runs reuse the result."""
    from ungaged import Study

    say_notices(Study.open(study).prepare(sums=sums, workers=workers, scheduler=scheduler, progress=True))
    typer.echo(f"{study} is prepared.", err=True)
