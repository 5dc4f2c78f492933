"""`register`: makes "sparsimplex" a solver's name in other libraries.

Importing this changes none of them. A default solver stays the default.
"""

import re
from importlib import import_module
from importlib.util import find_spec
from typing import NamedTuple

from sparsimplex.errors import warn
from sparsimplex.installation.extras import importing_extra


class Library(NamedTuple):
    plug_in: str  # the module whose `register` does it
    oldest: tuple[int, ...]
    newest: tuple[int, ...]  # the last that is known, with all versions that begin so


LIBRARIES = {
    "cobra": Library("optlang", (0, 32), (0, 32)),
    "cvxpy": Library("cvxpy", (1, 9), (1, 9)),
    "linopy": Library("linopy.registration", (0, 10), (0, 10)),
    "pulp": Library("pulp", (2, 8), (4,)),
    "pyomo": Library("pyomo", (6, 8), (6,)),
}
OTHER_NAMES = {"cobrapy": "cobra", "pypsa": "linopy"}


def register(*libraries: str) -> tuple[str, ...]:
    """Let modelling libraries choose this solver by name.

    Parameters
    ----------
    *libraries : {"cobra", "cvxpy", "linopy", "pypsa", "pulp", "pyomo"}
        By default, all that are installed. One that you name raises ImportError if it is missing or
        too old. Any other that is too old gives a warning, as does a version that is too new.

    Returns
    -------
    tuple of str
        The libraries that know the name now.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> sx.register("pulp")
    ('pulp',)
    """
    done = []
    for name in dict.fromkeys(map(_known, libraries)) or filter(find_spec, LIBRARIES):
        try:
            _register(name)
        except ImportError as error:
            if libraries:
                raise
            warn(str(error))
        else:
            done.append(name)
    return tuple(done)


def _known(given: object) -> str:
    name = OTHER_NAMES.get(given.lower(), given.lower()) if isinstance(given, str) else ""
    if name not in LIBRARIES:
        raise ValueError(f"there is no plug-in for {given!r}, only for {', '.join(LIBRARIES)}")
    return name


def _register(name: str) -> None:
    library = LIBRARIES[name]
    with importing_extra(name, f"sparsimplex cannot register with {name}, which does not import"):
        text = str(getattr(import_module(name), "__version__", "of no version"))
    version = tuple(map(int, re.findall(r"\d+", text)))
    refusal = f"sparsimplex cannot register with {name} {text}"
    oldest, newest = (".".join(map(str, one)) for one in (library.oldest, library.newest))
    if version and version < library.oldest:
        raise ImportError(f"{refusal}: it needs {oldest} or newer")
    known = f"the newest that it knows is {newest}"
    try:
        import_module(f"sparsimplex.interfaces.{library.plug_in}").register()
    except (ImportError, AttributeError, TypeError) as error:
        raise ImportError(f"{refusal} ({error}); {known}") from error
    if not version or version[: len(library.newest)] > library.newest:
        warn(f"sparsimplex has registered with {name} {text}, but {known}")
