"""Models of mechanics and geometry. Each docstring says why its model is feasible and bounded."""

from math import inf, sqrt

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled
from sparsimplex.generators.forms import coefficients, signed

# From a joint of a truss to those that a bar may reach, in steps along and up.
BAR_DIRECTIONS = ((1, 0), (0, 1), (1, 1), (1, -1), (2, 1), (2, -1), (1, 2), (1, -2))


def control(build: Builder, size: float) -> None:
    """Forces calm a chain of masses and springs that is kicked now and then.

    The dynamics are a matrix exponential, whose entries decay fast away from the diagonal.
    Feasible: the limit on the state admits the motion without forces. Bounded: all is cost.
    """
    masses, parts = build.choose(12, 6), build.choose(1, 2)
    states, inputs = 2 * masses, masses // 2
    steps = 1 + scaled(10_000, size / (states + inputs) / (parts * states + 4 / parts), least=1)
    spring = np.eye(masses, k=1) + np.eye(masses, k=-1) - 2 * np.eye(masses)
    rates = np.zeros((states + inputs, states + inputs))
    rates[:masses, masses:states] = np.eye(masses)
    rates[masses:states] = np.hstack([spring, -0.05 * np.eye(masses), np.eye(masses)[:, ::2]])
    motion, response = np.hsplit(_exponential(rates * build.choose(0.5, 0.25))[:states], [states])
    kick = build.normal((steps, states)) * (np.arange(steps)[:, None] % 80 == 0)
    drift, reach = np.zeros(states), 0.0
    for push in kick:
        drift = motion @ drift + push
        reach = max(reach, np.abs(drift).max())

    build.keeps_tails = True
    law = build.rows("law", kick.shape, kick, kick)
    for state, sign in signed(build, "state", kick.shape, parts, 1, round(1.1 * reach + 1)):
        build.put(law, state, sign)
        build.put(law[1:, :, None], state[:-1, None], -sign * motion)
    for force, sign in signed(build, "force", (steps, inputs), parts, 0.1, 0.5):
        build.put(law[:, :, None], force[:, None], -sign * response)


def chebyshev_centre(build: Builder, size: float) -> None:
    """The largest ball inside many half-spaces.

    Feasible: all of them hold the origin. Bounded: the first ones form a box.
    """
    parts, dimensions = build.choose(1, 2), build.choose(20, 5, 40)
    random = build.normal((scaled(10_000, size / (parts * dimensions + 1)), dimensions))
    normal = np.vstack([np.eye(dimensions), -np.eye(dimensions), random])
    length = np.sqrt((normal**2).sum(axis=1))
    face = build.rows("face", len(normal), upper=length * build.draw(100, 300, len(normal)) / 100)
    build.maximize = True
    coefficients(build, face, normal, parts)
    build.put(face, build.cols("radius", 1, 1), length)


def truss_design(build: Builder, size: float) -> None:
    """The lightest cantilever among the bars between nearby joints of a grid.

    Feasible: all the bars together are rigid, and fixed to a wall. Bounded: all is cost.
    """
    parts, slenderness = build.choose(2, 1), build.choose(2, 1, 4)
    height = scaled(sqrt(190 / slenderness), sqrt(size), least=3)
    width = scaled(190, size / height, least=3) + 1
    load = np.zeros((width, height, 2))
    load[1:, 0, 1] = -build.draw(0, 3, width - 1)
    load[-1, height // 2] = build.draw(-20, -5, 2)
    joint = build.rows("joint", load.shape, load, load)
    build.put(joint[0], build.cols("wall", (height, 2), lower=-inf), 1)
    for kind, (along, up) in enumerate(BAR_DIRECTIONS):
        start = joint[: width - along, max(0, -up) : height - max(0, up)]
        end = joint[along:, max(0, up) : height - max(0, -up)]
        length = sqrt(along**2 + up**2)
        direction = np.array([along, up]) / length
        for force, sign in signed(build, f"bar{kind + 1}", start.shape[:2], parts, length):
            build.put(start, force[..., None], sign * direction)
            build.put(end, force[..., None], -sign * direction)


def _exponential(matrix: Array) -> Array:
    """By Taylor's series, which gets even the tiniest entries right if the matrix is small."""
    total = term = np.eye(len(matrix))
    for power in range(1, 60):
        term = term @ matrix / power
        total = total + term
    return total
