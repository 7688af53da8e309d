#!/usr/bin/env python3
"""Makes up a laser scan of wooded hills and draws it with PyVista, with no display.

Run it with: pointgl run python3 forest.py
"""

from typing import Any

import numpy as np  # type: ignore[import-not-found, unused-ignore]
import pyvista  # type: ignore[import-not-found, unused-ignore]

Floats = Any

GROUND_POINTS = 700_000
TREES = 800
POINTS_IN_A_TREE = 1000
WATER_LEVEL = -0.06
random = np.random.default_rng(4)
# Each row is a wave: its frequencies along x and y, and its phase.
WAVES = random.normal(size=(40, 3)) * np.geomspace(2.5, 45, 40)[:, None]


def elevation(places: Floats) -> Floats:
    heights: Floats = sum(np.sin(places @ wave[:2] + wave[2]) / (2 + np.hypot(*wave[:2])) ** 1.5 for wave in WAVES)
    return np.maximum(0.26 * (heights - np.median(heights)), WATER_LEVEL)


def in_disc(count: int) -> Floats:
    """A golden-angle spiral leaves no holes. It comes shuffled."""
    turns = random.permutation(count)
    angles = turns * np.pi * (3 - np.sqrt(5))
    return np.column_stack([np.cos(angles), np.sin(angles)]) * np.sqrt(turns / count)[:, None]


def conifer(foot: Floats) -> Floats:
    from_top = np.sqrt(random.random(POINTS_IN_A_TREE))
    radii = 0.22 * from_top * (0.5 + 0.5 * (6 * from_top % 1))
    shape = np.column_stack([in_disc(POINTS_IN_A_TREE) * radii[:, None], 1.1 - from_top])
    return foot + shape * random.uniform(0.04, 0.11)


def main() -> None:
    places = in_disc(GROUND_POINTS)
    ground = np.column_stack([places, elevation(places)])
    wooded = ground[(ground[:, 2] > WATER_LEVEL + 0.01) & (ground[:, 2] < 0.06)]
    points = np.vstack([ground, *map(conifer, wooded[:TREES])])

    plotter = pyvista.Plotter(off_screen=True, window_size=[1000, 520])
    plotter.set_background("#10141c")
    plotter.add_points(
        points, scalars=points[:, 2], cmap="turbo", clim=(-0.1, 0.17), point_size=2, show_scalar_bar=False
    )
    plotter.enable_eye_dome_lighting()
    plotter.camera_position = [(1.6, -1.5, 1.0), (0, 0, -0.16), (0, 0, 1)]
    plotter.screenshot("forest.png")
    print(f"{len(points):,} points are in forest.png")


if __name__ == "__main__":
    main()
