"""Lengths, elevations and slopes along a basin's channels."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

CHANNELS = ("longest_flow_path", "main_channel")


class Profile(Protocol):
    """From the outlet up to the divide."""

    @property
    def distance_m(self) -> np.ndarray: ...
    @property
    def elevation_m(self) -> np.ndarray: ...


class ChannelFact(NamedTuple):
    """With no `percents`, the length. With one, the elevation that far up. With two, the slope between them."""

    along: int
    percents: tuple[float, ...]

    @property
    def unit(self) -> str:
        return "m/m" if len(self.percents) == 2 else "m"

    def of(self, profile: Profile) -> float:
        length_m = profile.distance_m[-1]
        if not self.percents:
            return length_m
        places_m = [percent / 100 * length_m for percent in self.percents]
        heights_m = np.interp(places_m, profile.distance_m, profile.elevation_m)
        if len(places_m) == 1:
            return heights_m[0]
        return (heights_m[1] - heights_m[0]) / (places_m[1] - places_m[0]) if length_m else np.inf


def channel_facts(channels: Sequence[Sequence[Profile]], facts: Sequence[ChannelFact]) -> np.ndarray:
    """A row for each basin, which has all of `CHANNELS` in that order, or none."""
    return np.array([[fact.of(own[fact.along]) if own else np.nan for fact in facts] for own in channels])
