cimport cython

from sparsimplex.simplex.engine cimport Engine
from sparsimplex.solving.route cimport Route
from sparsimplex.transforms.remote_bounds cimport has_remote_bounds
from sparsimplex.transforms.scaling cimport Scaling
from sparsimplex.watching.monitor cimport Monitor


@cython.final
cdef class Tries:
    cdef readonly Route route
    cdef readonly Monitor monitor
    cdef readonly object options

    cdef first_try(self, start)
    @cython.locals(scaling=Scaling)
    cdef try_hot(self, Route earlier)
    cdef configure(self, Engine engine)
    cdef run(self, Engine engine, solve, choice)
