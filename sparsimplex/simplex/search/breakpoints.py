"""The ratio test that both methods share: a line search on a concave, piecewise linear gain.

The gain starts with `slope`. Breakpoint k lies at step `distance[k] / rate[k]`, and passing it
lowers the slope by `drop[k]`, which is infinite for a plain bound. The search ends where the slope
is spent (Wolfe 1965; Fourer 1994). Each distance may be overrun by `tolerance`, and among the
breakpoints that this makes equals, the one of greatest rate is the pivot (Harris 1973).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena

# A pivot is good enough at this size, or at this share of the greatest rate passed. A worse one
# gives way to a shorter step.
GOOD_PIVOT = 1.0
GOOD_PIVOT_SHARE = 0.1
# A horizon beyond every step that, unlike infinity, can be multiplied by zero.
FAR = 1e100
# Rounding must not put the breakpoint that limits a step beyond that step.
ROUND_UP = 1.0 + 1e-14
# With more breakpoints ahead, halving them is cheaper than passing them group by group.
FEW_BREAKPOINTS = 12


class Breakpoints:
    def __init__(self, capacity: int) -> None:
        self.arena = Arena()
        self.item = self.arena.blank_integers(capacity)
        self.distance = self.arena.blank_reals(capacity)
        self.rate = self.arena.blank_reals(capacity)
        self.drop = self.arena.blank_reals(capacity)

    def begin(self, slope: float, tolerance: float) -> None:
        self.count = self.passed = self.last_group = 0
        self.slope, self.tolerance, self.horizon = slope, tolerance, FAR
        self.crowd = 2 * FEW_BREAKPOINTS

    def add(self, item: int, distance: float, rate: float, drop: float) -> float:
        """Returns the horizon; the caller need not add what lies beyond it."""
        k = self.count
        self.item[k], self.distance[k], self.rate[k], self.drop[k] = item, distance, rate, drop
        self.count = k + 1
        if drop >= self.slope:
            self.horizon = min(self.horizon, ROUND_UP * max(distance + self.tolerance, 0.0) / rate)
        elif self.count >= self.crowd:
            self.prune()
        return self.horizon

    def prune(self) -> None:
        """Draws the horizon in to where the breakpoints so far already spend the slope."""
        slope = self.slope
        self.pass_in_bulk()
        self.slope, self.passed, self.crowd = slope, 0, 2 * (self.count + FEW_BREAKPOINTS)

    def choose(self) -> int:
        """The index of the pivot, or -1 if there is no breakpoint.

        If `slope` is still positive afterwards, even the last breakpoint does not end the gain.
        """
        self.count = self.gather(self.horizon, self.count)
        while self.passed < self.count and self.slope > 0.0:
            if self.passed > 0:
                self.pass_in_bulk()
            self.last_group = self.passed
            stop = max(self.gather(self.harris_step(), self.count), self.passed + 1)
            self.slope -= self.total_drop(stop)
            self.passed = stop
        return self.soundest() if self.passed > 0 else -1

    def gather(self, step: float, stop: int) -> int:
        """Moves the breakpoints up to `step` to just after the passed ones; returns their end."""
        item, distance, rate, drop = self.item, self.distance, self.rate, self.drop
        end = self.passed
        for k in range(self.passed, stop):
            if distance[k] <= step * rate[k]:
                item[end], item[k] = item[k], item[end]
                distance[end], distance[k] = distance[k], distance[end]
                rate[end], rate[k] = rate[k], rate[end]
                drop[end], drop[k] = drop[k], drop[end]
                end += 1
        return end

    def total_drop(self, stop: int) -> float:
        total = 0.0
        for k in range(self.passed, stop):
            total += self.drop[k]
        return total

    def harris_step(self) -> float:
        """The longest step that overruns no breakpoint ahead by more than the tolerance."""
        step = INFINITY
        for k in range(self.passed, self.count):
            reach = max(self.distance[k] + self.tolerance, 0.0)
            if reach < step * self.rate[k]:
                step = reach / self.rate[k]
        return ROUND_UP * step

    def pass_in_bulk(self) -> None:
        """Splits the breakpoints ahead at a sample, and passes the near or drops the far part."""
        while self.count - self.passed > FEW_BREAKPOINTS:
            one, other = (self.passed + self.count) >> 1, self.count - 1
            step = min(
                (self.distance[one] + self.tolerance) / self.rate[one],
                (self.distance[other] + self.tolerance) / self.rate[other],
            )
            stop = self.gather(step, self.count)
            if stop == self.count or stop == self.passed:
                return
            drop = self.total_drop(stop)
            if drop < self.slope:
                self.slope -= drop
                self.passed = stop
            else:
                self.count, self.horizon = stop, min(self.horizon, step)

    def soundest(self) -> int:
        """The greatest rate of the last group, or else the farthest good one before it."""
        best = first = self.last_group
        for k in range(first + 1, self.passed):
            if self.rate[k] > self.rate[best]:
                best = k
        good = 0.0
        for k in range(first):
            good = max(good, min(GOOD_PIVOT_SHARE * self.rate[k], GOOD_PIVOT))
        if self.rate[best] < good:
            farthest = -INFINITY
            for k in range(first):
                if self.rate[k] >= good and self.distance[k] > farthest * self.rate[k]:
                    best, farthest = k, self.distance[k] / self.rate[k]
        return best

    def step(self, chosen: int) -> float:
        return max(self.distance[chosen], 0.0) / self.rate[chosen]
