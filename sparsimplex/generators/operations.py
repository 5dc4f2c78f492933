"""Models of a business: production planning, blending and staff rostering.

Each docstring says why its model is feasible and bounded.
"""

from math import sqrt

import numpy as np

from sparsimplex.generators.builder import Builder, scaled

# Calls to a service desk in each hour of a day, in percent of the peak.
HOURLY_CALLS = (
    12, 8, 6, 6, 8, 15, 32, 58, 84, 98, 100, 94, 86, 90, 93, 88, 80, 72, 63, 54, 44, 34, 25, 17,
)  # fmt: skip


def planning(build: Builder, size: float) -> None:
    """A staircase: a factory makes parts, assembles products and stocks both, period by period.

    Feasible: it may make and sell nothing. Bounded: only sales earn, and demand limits them.
    """
    periods, products = scaled(26, sqrt(size)), scaled(26, sqrt(size))
    parts, machines = products, scaled(products, 0.3)
    items = products + parts
    season = 1 + np.abs(np.arange(periods)[:, None] % 12 - 6) / 6
    demand = (season * build.draw(10, 60, (periods, products))).round()
    hours = build.draw(350, 650, machines)

    build.maximize = True
    make = build.cols("make", (periods, items), -build.draw(4, 14, items))
    stock = build.cols("stock", make.shape, -build.draw(2, 12, items) / 10, upper=300)
    sell = build.cols("sell", demand.shape, build.draw(60, 140, products), upper=demand)
    overtime = build.cols("overtime", (periods, machines), -18, upper=hours / 4)

    balance = build.rows("balance", make.shape, 0, 0)
    build.put(balance, make, 1)
    build.put(balance, stock, -1)
    build.put(balance[1:], stock[:-1], 1)
    build.put(balance[:, :products], sell, -1)
    for _ in range(3):  # a product takes three kinds of part, from the period before
        part = products + build.draw(0, parts - 1, products)
        build.put(balance[:-1, part], make[1:, :products], -build.draw(1, 2, products))
    build.put(build.rows("start", 1, upper=0), make[0, :products], 1)

    capacity = build.rows("hours", overtime.shape, upper=hours)
    build.put(capacity, overtime, -1)
    for _ in range(2):  # an item passes over two machines
        machine = build.draw(0, machines - 1, items)
        build.put(capacity[:, machine], make, build.draw(1, 8, items) / 4)


def blending(build: Builder, size: float) -> None:
    """A mill mixes feeds from scarce ingredients, each feed within a range of every nutrient.

    Feasible: ranges and supplies are set around one recipe for each feed. Bounded: all is cost.
    """
    feeds, choices, nutrients = scaled(100, size), 14, 7
    kinds = scaled(4, sqrt(size), least=1)  # of each choice: the grains, the oilseeds, ...
    ingredients = choices * kinds
    typical = build.draw(1, 40, nutrients)
    present = build.draw(1, 4, (ingredients, nutrients)) > 1
    content = typical * build.draw(1, 25, present.shape) * present  # in parts per thousand
    ingredient = np.arange(choices) * kinds + build.draw(0, kinds - 1, (feeds, choices))
    recipe = build.draw(1, 30, ingredient.shape)
    tonnes = recipe.sum(axis=1)
    target = (recipe[:, :, None] * content[ingredient]).sum(axis=1) / 1000
    supply = 1.3 * np.bincount(ingredient.ravel(), recipe.ravel(), ingredients)
    price = build.draw(90, 480, ingredients)

    use = build.cols("use", recipe.shape, price[ingredient], upper=3 * recipe)
    build.put(build.rows("batch", feeds, tonnes, tonnes)[:, None], use, 1)
    build.put(build.rows("supply", ingredients, upper=supply)[ingredient], use, 1)
    quality = build.rows("nutrient", target.shape, 0.9 * target, 1.2 * target)
    build.put(quality[:, None, :], use[:, :, None], content[ingredient] / 1000)


def rostering(build: Builder, size: float) -> None:
    """Shifts, each with one break, cover the staff needed in every hour: wide and degenerate.

    Feasible: agency staff can fill any hour. Bounded: all is cost.
    """
    days = scaled(14, size, least=1)
    hours = 24 * days
    needed = np.ceil(np.tile(HOURLY_CALLS, days) * build.draw(30, 45, hours) / 100)
    wage = np.where(np.arange(hours) % 24 < 6, 30, 20)
    cover = build.rows("cover", hours, lower=needed)
    part_time = build.rows("parttime", days, upper=build.draw(8, 16, days))

    build.put(cover, build.cols("agency", hours, 3 * wage), 1)
    for label, length, pause in (("short", 5, 2), ("early", 8, 3), ("late", 8, 5), ("long", 10, 5)):
        worked = (np.arange(hours)[:, None] + np.delete(np.arange(length), pause)) % hours
        shift = build.cols(label, hours, wage[worked].sum(axis=1) + 15, upper=12)
        build.put(cover[worked], shift[:, None], 1)
        if label == "short":
            build.put(part_time.repeat(24), shift, 1)
