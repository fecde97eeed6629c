"""Rows of numbers kept by cell in an SQLite file. Whatever cannot be read back counts as never written."""

import sqlite3
import zlib
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np

from ungaged.errors import InputError

Row = Sequence[np.ndarray]
"""Arrays of eight-byte numbers. They come back flat, as integers with the same bits."""

_PATIENCE_S = 10


class UnwritableError(InputError):
    def __init__(self, folder: Path, cause: object) -> None:
        super().__init__(f"{folder}: cannot keep sums here ({cause}). Try again, or name another place with `store:`.")


class Ledger:
    """For one thread. Other runs may use the same file meanwhile."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection: sqlite3.Connection | None = None

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    def read(self, kind: int, cells: Iterable[int]) -> dict[int, Row]:
        rows = {}
        with suppress(sqlite3.Error):
            for cell in cells if self._connection or self.path.exists() else ():
                found = self._open().execute("SELECT row FROM rows WHERE key = ?", (_key(kind, cell),)).fetchone()
                with suppress(zlib.error, TypeError):
                    rows[cell] = _unpacked(found[0])
        return rows

    def write(self, kind: int, rows: Mapping[int, Row]) -> None:
        """All or none."""
        packed = [(_key(kind, cell), _packed(row)) for cell, row in sorted(rows.items())]
        try:
            self.path.parent.mkdir(exist_ok=True)
            with self._open() as connection:
                connection.execute("BEGIN IMMEDIATE")
                connection.execute("CREATE TABLE IF NOT EXISTS rows (key INTEGER PRIMARY KEY, row BLOB)")
                connection.executemany("INSERT OR REPLACE INTO rows VALUES (?, ?)", packed)
        except (sqlite3.Error, OSError) as error:
            if getattr(error, "sqlite_errorcode", None) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                self.close()
                with suppress(OSError):
                    self.path.unlink()
            raise UnwritableError(self.path.parent, getattr(error, "strerror", error)) from error

    def _open(self) -> sqlite3.Connection:
        self._connection = self._connection or sqlite3.connect(self.path, _PATIENCE_S)
        return self._connection


def _key(kind: int, cell: int) -> int:
    return kind << 56 | cell


def _packed(row: Row) -> bytes:
    """Compressing also adds a checksum."""
    sizes = np.array([len(row), *(part.size for part in row)], np.int64)
    return zlib.compress(b"".join(part.tobytes() for part in (sizes, *row)), 1)


def _unpacked(blob: bytes) -> Row:
    numbers = np.frombuffer(bytearray(zlib.decompress(blob)), np.int64)
    ends = accumulate(numbers[1 : 1 + numbers[0]].tolist(), initial=1 + int(numbers[0]))
    return [numbers[start:end] for start, end in pairwise(ends)]
