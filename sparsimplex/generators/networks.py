"""Models on a map: transport, multicommodity flow and power dispatch.

Each docstring says why its model is feasible. All are bounded, since no cost is negative and every
column with a cost is at least zero.
"""

from math import inf, sqrt

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled

# Demand for power through a day, in percent of the peak, from midnight in steps of two hours.
DAILY_LOAD = (58, 52, 51, 66, 86, 90, 88, 85, 92, 100, 91, 72)


def transport(build: Builder, size: float) -> None:
    """Plants on a square grid ship to customers in their own cell and the eight around it.

    Feasible: each plant can supply all the customers whose first choice it is, taken at random.
    """
    side = scaled(9, sqrt(size), least=3)
    plants, customers = side * side, scaled(560, size)
    cell_width = 100
    corner = np.stack(np.divmod(np.arange(plants), side), axis=-1) * cell_width
    plant_place = corner + build.draw(0, cell_width - 1, (plants, 2))
    customer_place = build.draw(0, side * cell_width - 1, (customers, 2))
    centre = np.clip(customer_place // cell_width, 1, side - 2)
    around = np.add.outer([-side, 0, side], [-1, 0, 1]).ravel()
    near = (centre[:, 0] * side + centre[:, 1])[:, None] + around
    distance = np.sqrt(((plant_place[near] - customer_place[:, None]) ** 2).sum(axis=-1))

    demand = build.draw(5, 120, customers)
    first_choice = near[np.arange(customers), build.draw(0, len(around) - 1, customers)]
    supply = np.bincount(first_choice, demand, plants) + build.draw(10, 60, plants)
    cost = build.draw(20, 35, plants)[near] + (distance / 10).round(2)

    ship = build.cols("ship", near.shape, cost)
    build.put(build.rows("supply", plants, upper=supply)[near], ship, 1)
    build.put(build.rows("demand", customers, demand, demand)[:, None], ship, 1)


def multicommodity(build: Builder, size: float) -> None:
    """Commodities share the links of a street grid, each from one depot to many destinations.

    Feasible: the grid is connected, and more capacity can be leased on any link.
    """
    commodities = scaled(9, size**0.25)
    nodes, one_end, other_end = grid(scaled(810, size / commodities, least=4))
    tail, head = np.concatenate([one_end, other_end]), np.concatenate([other_end, one_end])
    links = len(tail)

    inflow = build.draw(1, 20, (commodities, nodes)) * (build.draw(1, 5, (commodities, nodes)) == 1)
    depot = build.draw(0, nodes - 1, commodities)
    inflow[np.arange(commodities), depot] -= inflow.sum(axis=1)
    length = build.draw(10, 60, links)
    tariff = build.draw(8, 14, (commodities, 1)) / 10

    flow = build.cols("flow", (commodities, links), tariff * length)
    lease = build.cols("lease", links, 4 * length)
    balance = build.rows("node", inflow.shape, inflow, inflow)
    capacity = build.rows("link", links, upper=build.draw(2, 10, links) * round(sqrt(nodes)))
    build.put(balance[:, head], flow, 1)
    build.put(balance[:, tail], flow, -1)
    build.put(capacity, flow, 1)
    build.put(capacity, lease, -1)


def dispatch(build: Builder, size: float) -> None:
    """Power stations meet a varying load over a grid that obeys the linearised power flow laws.

    Feasible: load can be shed, at a high price, down to no generation and no flow at all.
    """
    periods = scaled(24, sqrt(size))
    buses, one_end, other_end = grid(scaled(1030, size / periods, least=4))
    lines, stations = len(one_end), scaled(buses, 0.4)
    load = np.resize(DAILY_LOAD, (periods, 1)) * build.draw(10, 90, buses) / 100
    rating = build.draw(60, 260, stations)
    line_limit = build.draw(40, 160, lines)
    ramp_limit = rating * build.draw(10, 50, stations) / 100
    susceptance = build.draw(40, 250, lines) / 10
    angle_limit = np.where(np.arange(buses) == 0, 0, inf)  # the first bus is the reference

    output = build.cols("output", (periods, stations), build.draw(12, 95, stations), upper=rating)
    shed = build.cols("shed", load.shape, 1000, upper=load)
    flow = build.cols("flow", (periods, lines), lower=-line_limit, upper=line_limit)
    angle = build.cols("angle", load.shape, lower=-angle_limit, upper=angle_limit)

    balance = build.rows("bus", load.shape, load, load)
    build.put(balance[:, build.draw(0, buses - 1, stations)], output, 1)
    build.put(balance, shed, 1)
    build.put(balance[:, one_end], flow, -1)
    build.put(balance[:, other_end], flow, 1)
    law = build.rows("line", flow.shape, 0, 0)
    build.put(law, flow, 1)
    build.put(law, angle[:, one_end], -susceptance)
    build.put(law, angle[:, other_end], susceptance)
    ramp = build.rows("ramp", (periods - 1, stations), -ramp_limit, ramp_limit)
    build.put(ramp, output[1:], 1)
    build.put(ramp, output[:-1], -1)


def grid(nodes: int) -> tuple[int, Array, Array]:
    """A nearly square grid of about that many nodes: their number, and the ends of each edge."""
    width = round(sqrt(nodes))
    node = np.arange(round(nodes / width) * width).reshape(-1, width)
    one_end = np.concatenate([node[:, :-1].ravel(), node[:-1].ravel()])
    other_end = np.concatenate([node[:, 1:].ravel(), node[1:].ravel()])
    return node.size, one_end, other_end
