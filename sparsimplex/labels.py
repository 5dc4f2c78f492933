"""Labels of pandas and xarray as names. A name is always text, and may remember its label."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from itertools import islice
from typing import Any, NamedTuple

# Comparing a misspelt name with more than so many would take over a second.
MOST_COMPARED = 100_000
# A name that shares less than two in three letters is another word, and no misspelling.
LEAST_LIKENESS = 0.66


class IndexKind(NamedTuple):
    """What a pandas index has besides its labels."""

    levels: tuple[Any, ...]  # their names
    dtype: str
    frequency: str | None


class Labelled(str):
    """The name of a row or column that came with a label, such as a date."""

    label: Any
    kind: IndexKind


def indexes_of(values: Any) -> list[Any]:
    """The index of each dimension of an array of pandas or xarray. Other input has none."""
    if not hasattr(values, "to_dict"):
        return []
    if hasattr(type(values), "get_index"):
        return [values.get_index(dimension) for dimension in values.dims]
    return list(getattr(values, "axes", ()))


def are_positions(labels: list[Any]) -> bool:
    """Whether they are 0, 1, 2 and so on, which pandas gives to data without labels."""
    return all(type(label) is int and label == place for place, label in enumerate(labels))


def name_for(label: Any) -> str:
    if isinstance(label, tuple):
        return ",".join(map(name_for, label))
    if isinstance(label, float) and label.is_integer():
        return str(int(label))
    if hasattr(label, "isoformat"):
        return str(label.isoformat()).removesuffix("T00:00:00")
    return str(label)


def names_for(index: Any) -> list[str]:
    """For a pandas index."""
    labels, levels = index.tolist(), tuple(index.names)
    if (
        levels == (None,)
        and index.dtype != "category"
        and all(type(label) is str for label in labels)
    ):
        return list(labels)
    kind = IndexKind(levels, str(index.dtype), getattr(index, "freqstr", None))
    names = [Labelled(name_for(label)) for label in labels]
    for name, label in zip(names, labels, strict=True):
        name.label, name.kind = label, kind
    return list(names)


def own_names(index: Any) -> list[str] | None:
    """None if the index has only positions, or a label twice."""
    if index.name is None and are_positions(index.tolist()):
        return None
    names = names_for(index)
    return names if len(set(names)) == len(names) else None


def have_labels(names: Iterable[str]) -> bool:
    """The first name speaks for all."""
    return type(next(iter(names), None)) is Labelled


def place_of(key: Any, places: Mapping[str, int]) -> int | None:
    """Of a name or a label."""
    is_labelled = have_labels(places)
    if isinstance(key, str) and (key in places or not is_labelled):
        return places.get(key)
    text = key.replace(" ", "T", 1).removesuffix("T00:00:00") if isinstance(key, str) else key
    return places.get(name_for(text)) if is_labelled else None


def suggestion(key: Any, names: Iterable[str]) -> str:
    """The end of a message about an unknown name."""
    folded = {name.casefold(): name for name in islice(names, MOST_COMPARED)}
    nearest = get_close_matches(name_for(key).casefold(), folded, 1, LEAST_LIKENESS)
    return f"; did you mean {str(folded[nearest[0]])!r}?" if nearest else ""


def places_of(keys: Any, places: Mapping[str, int], kind: str) -> int | list[int]:
    """Of one name or label, or of a list of them. Raises `KeyError` for an unknown one."""
    is_one = isinstance(keys, str | tuple) or not isinstance(keys, Iterable)
    if is_one and (place := place_of(keys, places)) is not None:
        return place
    if is_one and not (isinstance(keys, tuple) and keys and place_of(keys[0], places) is not None):
        hint = suggestion(keys, places) if places else f"; its {kind}s have no names"
        raise KeyError(f"the model has no {kind} named {keys!r}{hint}")
    found: list[Any] = [places_of(key, places, kind) for key in keys]
    return found
