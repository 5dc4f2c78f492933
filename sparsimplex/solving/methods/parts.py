"""For methods that solve other models: each of those goes through the driver, as if it were alone.

They share the solve's limits, counts and log. The callback does not see their pivots.
"""

import numpy as np

from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.form.allowances import widest_dependence
from sparsimplex.form.start import WarmStart
from sparsimplex.model import Model
from sparsimplex.proof.answer import Answer, Evidence
from sparsimplex.result import DEFINITE, Status
from sparsimplex.solving.driver import Driver
from sparsimplex.solving.instance import instance_of
from sparsimplex.watching.monitor import Monitor
from sparsimplex.watching.watch import Stopped


def evidence_of(objective: float, doubt: str) -> Evidence:
    """Each part has passed the check with a share of its own, and needs no stricter one now."""
    return Evidence("parts", objective, doubt, widest_dependence(doubt != ""))


def solve_part(model: Model, statuses: StatusArray | None, monitor: Monitor) -> Answer:
    """From those statuses, if they are a basis of it."""
    basic = -1 if statuses is None else np.count_nonzero(statuses == BasisStatus.BASIC.value)
    start = WarmStart(statuses) if statuses is not None and basic == model.shape[0] else None
    monitor.note("Solving %r", model)
    observed, monitor.watch.observed = monitor.watch.observed, False
    try:
        answer = Driver(instance_of(model), monitor, start).solve()
    finally:
        monitor.watch.observed = observed
    if answer.status not in DEFINITE | {Status.NUMERICAL_FAILURE}:
        raise Stopped(answer.status)
    return answer
