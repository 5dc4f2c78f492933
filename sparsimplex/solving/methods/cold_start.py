"""The rival of a start, or of the network simplex: the whole solve without it, a step at a time.

It has a driver of its own, so its answer has been through the check and any recovery.
"""

from sparsimplex.solving.driver import Driver
from sparsimplex.solving.methods.method import Method
from sparsimplex.watching.watch import Steps


class ColdStart(Method):
    def steps(self) -> Steps[None]:
        self.driver = driver = Driver(self.plan.start, self.monitor, None)
        driver.threads, watch = self.threads, self.monitor.watch
        driver.history.avoids_network = self.plan.avoids_network
        try:
            while driver.step(watch.pause_work - watch.work):
                yield
        except MemoryError:
            self.failure = "it does not fit in memory"
        finally:
            driver.close()
        if (answer := driver.history.best) is not None:
            self.stack, self.checked, self.claim = driver.stack, answer, answer.status
        elif not self.failure:
            self.failure = "it found no proof"

    def forecast(self) -> float:
        """Its work so far, that of its own rival included."""
        concurrent = self.driver.concurrent
        return super().forecast() + (concurrent.rival_work() if concurrent else 0)
