"""Names that a format can carry: each is one word, no keyword, and unlike every other."""

from collections.abc import Callable, Container, Sequence

from sparsimplex.errors import warn
from sparsimplex.io.text.source import quoted
from sparsimplex.model import Model, col_label, row_label

# In bytes: the limit of CPLEX and GLPK.
LONGEST_NAME = 255
# A name that is too long is cut so much further, for a number to tell it apart.
NUMBER_ROOM = 25


def printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else "_" for letter in text)


def shortened(name: str, longest: int = LONGEST_NAME) -> str:
    return name if len(name.encode()) <= longest else _stem(name, longest)


def _stem(name: str, longest: int) -> str:
    return name.encode()[: longest - NUMBER_ROOM].decode(errors="ignore")


def written_model_name(model: Model, file: str, repair: Callable[[str], str] = shortened) -> str:
    name = repair(" ".join(printable(model.name).split()))
    if name != model.name:
        warn(f"{file}: the model's name {quoted(model.name)} is written as {quoted(name)}")
    return name


def unused_name(stem: str, taken: Container[str]) -> str:
    name, number = stem, 1
    while name in taken:
        number += 1
        name = f"{stem}_{number}"
    return name


def labels(model: Model) -> tuple[list[str], list[str]]:
    """What the rows and the columns are called."""
    rows, cols = model.shape
    return [row_label(model, k) for k in range(rows)], [col_label(model, k) for k in range(cols)]


def carried(
    names: Sequence[str], repair: Callable[[str], str], longest: int = LONGEST_NAME
) -> list[str]:
    """Sound names stay. The others are repaired, and numbered by position if they then clash."""
    result = list(map(repair, names))
    taken = {new for new, old in zip(result, names, strict=True) if new == old}
    for place, (new, old) in enumerate(zip(result, names, strict=True)):
        if new != old:
            if new in taken:
                result[place] = unused_name(f"{_stem(new, longest)}_{place}", taken)
            taken.add(result[place])
    return result


def written_names(
    model: Model, file: str, repair: Callable[[str], str], longest: int = LONGEST_NAME
) -> tuple[list[str], list[str]]:
    """The names of the rows and the columns in a file, with one warning if any is changed."""
    rows, cols = labels(model)
    new_rows, new_cols = carried(rows, repair, longest), carried(cols, repair, longest)
    changes = [
        pair for pair in zip(rows + cols, new_rows + new_cols, strict=True) if pair[0] != pair[1]
    ]
    if changes:
        old, new = map(quoted, changes[0])
        others = f", and {len(changes) - 1} more are changed" if len(changes) > 1 else ""
        warn(f"{file}: the format cannot carry every name: {old} is written as {new}{others}")
    return new_rows, new_cols
