"""Finds the item of greatest *merit*, score over weight, without looking at all of them.

While iterations touch few items, a short list holds every item whose merit exceeds `cutoff`, so
the best of the list is the best of all. Whoever changes scores or weights must `touch` those items
or `forget` the list.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, Integers, sqrt

# Keeping the list pays while an iteration touches less than this share of the items,
LISTING_SHARE = 0.06
# as a running mean in which the latest iteration has this weight.
RECENCY = 0.05
# Fewer items are scanned faster than a list is kept.
SMALLEST_LISTED_SIZE = 200
# A look at a listed item costs as much as so many of a scan.
LISTED_WORK = 3


class Candidates:
    def __init__(self, size: int, keep: int = 0) -> None:
        self.arena = Arena()
        self.size = size
        self.score = self.arena.reals(size)
        self.weight = self.arena.reals(size)
        # Refilling the list costs `size` and lasts about `keep` scans of `keep` items.
        self.keep = keep or 8 + int(0.5 * sqrt(self.size))
        self.items = self.arena.integers(3 * self.keep)
        self.merits = self.arena.reals(3 * self.keep)
        self.listed = self.arena.bytes(size)
        self.count = self.work = 0
        self.listing = False
        self.cutoff = self.mean_touched = 0.0

    def take_work(self) -> int:
        """What the searches have cost since the last call."""
        work, self.work = self.work, 0
        return work

    def forget(self) -> None:
        self.listing = False

    def touch(self, index: Integers, count: int) -> None:
        self.mean_touched += RECENCY * (count - self.mean_touched)
        if self.mean_touched > 1.5 * LISTING_SHARE * self.size:
            self.listing = False
        if self.listing:
            for k in range(count):
                self.consider(index[k])

    def touch_one(self, item: int) -> None:
        if self.listing:
            self.consider(item)

    def consider(self, item: int) -> None:
        if self.score[item] > self.cutoff * self.weight[item] and not self.listed[item]:
            self.listed[item] = True
            self.items[self.count] = item
            self.count += 1
            if self.count == 3 * self.keep:
                self.thin()

    def best(self) -> int:
        """The item of greatest merit, or -1 if no score is positive."""
        if self.listing:
            item = self.best_listed()
            if item >= 0 or self.cutoff == 0.0:
                return item
        elif self.size < SMALLEST_LISTED_SIZE or self.mean_touched > LISTING_SHARE * self.size:
            return self.best_of_all()
        self.relist()
        item = self.best_listed()
        return item if item >= 0 else self.best_of_all()

    def best_of_all(self) -> int:
        score, weight = self.score, self.weight
        best, merit = -1, 0.0
        self.work += self.size
        for item in range(self.size):
            if score[item] > merit * weight[item]:
                best, merit = item, score[item] / weight[item]
        return best

    def best_listed(self) -> int:
        """Also drops the items that have fallen below the cutoff."""
        score, weight, items = self.score, self.weight, self.items
        best, merit = -1, 0.0
        cutoff = 0.999 * self.cutoff  # rounding must not drop the item that set it
        self.work += LISTED_WORK * self.count
        kept = 0
        for k in range(self.count):
            item = items[k]
            if score[item] > cutoff * weight[item]:
                items[kept] = item
                kept += 1
                if score[item] > merit * weight[item]:
                    best, merit = item, score[item] / weight[item]
            else:
                self.listed[item] = False
        self.count = kept
        return best

    def relist(self) -> None:
        for k in range(self.count):
            self.listed[self.items[k]] = False
        self.count, self.cutoff, self.listing = 0, 0.0, True
        self.work += self.size
        for item in range(self.size):
            self.consider(item)

    def thin(self) -> None:
        """Raises the cutoff so that `keep` items stay."""
        for k in range(self.count):
            self.merits[k] = self.score[self.items[k]] / self.weight[self.items[k]]
        least = self.kept_merit()
        ties = self.keep
        for k in range(self.count):
            ties -= 1 if self.merits[k] > least else 0
        kept = 0
        for k in range(self.count):
            item = self.items[k]
            merit = self.score[item] / self.weight[item]
            if merit > least or (merit == least and ties > 0):
                ties -= 1 if merit == least else 0
                self.items[kept] = item
                kept += 1
            else:
                self.listed[item] = False
        self.count = kept
        self.cutoff = max(self.cutoff, least)

    def kept_merit(self) -> float:
        """The `keep`th greatest of `merits`, by Hoare's selection, which reorders them."""
        merits, wanted = self.merits, self.keep - 1
        low, high = 0, self.count - 1
        while low < high:
            middle = merits[wanted]
            left, right = low, high
            while left <= right:
                while merits[left] > middle:
                    left += 1
                while merits[right] < middle:
                    right -= 1
                if left <= right:
                    merits[left], merits[right] = merits[right], merits[left]
                    left += 1
                    right -= 1
            if right < wanted:
                low = left
            if left > wanted:
                high = right
        return merits[wanted]
