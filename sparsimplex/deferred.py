"""Attributes that are made when first read, since each array costs a hundredth of a small solve.

Until then the object holds a *source*, which has a method of the same name for each of them.
`vars` makes them all and drops the source, so pickles and copies are those of a plain object.
"""

from collections.abc import Iterable
from typing import Any, ClassVar

from sparsimplex.pickling import PortablePickle

# These read and set an object's attributes as they are so far.
_STATE = vars(PortablePickle)["__dict__"]
state_of, set_state = _STATE.__get__, _STATE.__set__


class Deferring(PortablePickle):
    _attributes: ClassVar[tuple[str, ...]]

    @classmethod
    def _defer(cls, names: Iterable[str], among: Iterable[str]) -> None:
        cls._attributes = tuple(among)
        for name in names:
            setattr(cls, name, _OnRequest(name))

    @property
    def __dict__(self) -> dict[str, Any]:  # type: ignore[override]
        state: dict[str, Any] = state_of(self)
        if "_source" in state:
            for name in self._attributes:
                state.setdefault(name, getattr(self, name))
            state.pop("_source", None)
        return state


class _OnRequest:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, owner: object, kind: type) -> Any:
        """If two threads ask at once, both get the same object."""
        state = {} if owner is None else state_of(owner)
        if (source := state.get("_source")) is None:
            return state.get(self.name)
        return state.setdefault(self.name, getattr(source, self.name)())
