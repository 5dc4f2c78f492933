"""Tables by row or column, for pandas and for notebooks. Only `frame` imports pandas."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from html import escape
from typing import TYPE_CHECKING, Any, NamedTuple

from sparsimplex.installation.extras import importing_extra
from sparsimplex.labels import Labelled

if TYPE_CHECKING:
    from pandas import DataFrame

# A notebook shows so many entries from each end of a table, and so many characters of a text.
SHOWN_AT_EACH_END, LONGEST_TEXT = 5, 60
# These classes keep MathJax from reading the text between two dollar signs as a formula.
FRAME = '<div class="tex2jax_ignore mathjax_ignore">{}</div>'


class Table(NamedTuple):
    """`kind` is what an entry is, such as "row". Fields that are None are left out."""

    kind: str
    names: Sequence[Any] | None
    size: int
    fields: dict[str, Any]

    def frame(self) -> DataFrame:
        with importing_extra("pandas", "to_pandas needs pandas"):
            import pandas
        fields = {name: field for name, field in self.fields.items() if field is not None}
        return pandas.DataFrame(fields, index_for(self.names, self.size), copy=True)

    def html(self) -> str:
        fields = {name: field for name, field in self.fields.items() if field is not None}
        if not (fields and self.size):
            return ""
        rows, end = [], SHOWN_AT_EACH_END
        is_long = self.size > 2 * end
        for k in [*range(end), *range(self.size - end, self.size)] if is_long else range(self.size):
            cells = _cells("td", (field[k] for field in fields.values()))
            rows.append(_cells("th", [k if self.names is None else self.names[k]]) + cells)
        if is_long:
            rest = f"{self.size - 2 * end:,} more"
            rows.insert(end, f'<td colspan="{1 + len(fields)}">… {rest} …</td>')
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        head = _cells("th", (self.kind, *fields))
        return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


class Tables(NamedTuple):
    """Two pandas tables: one entry for each column of a model, and one for each row."""

    columns: DataFrame
    rows: DataFrame

    def _repr_html_(self) -> str:
        return frames_html(self)


def frames(columns: Table, rows: Table) -> Tables:
    return Tables(columns.frame(), rows.frame())


def frames_html(tables: Any) -> str:
    """Of a named tuple of pandas tables."""
    parts = (
        f"<p><b>{name}</b></p>{table.to_html(max_rows=2 * SHOWN_AT_EACH_END, max_cols=20)}"
        for name, table in tables._asdict().items()
    )
    return FRAME.format("".join(parts))


def html(subject: object, *tables: Table, note: str = "") -> str:
    """The subject's text is the heading."""
    lines = filter(None, (str(subject).removeprefix("<").removesuffix(">"), note))
    heading = "".join(f"<p>{_text(line, 10 * LONGEST_TEXT)}</p>" for line in lines)
    return FRAME.format(heading + "".join(table.html() for table in tables))


def index_for(names: Sequence[Any] | None, size: int) -> Any:
    """The labels that the names came from. A row that was added later has its name for a label."""
    import pandas

    if names is None:
        return pandas.RangeIndex(size)
    labels = [name.label if type(name) is Labelled else name for name in names]
    kinds = {name.kind if type(name) is Labelled else None for name in names}
    if len(kinds) != 1 or (kind := kinds.pop()) is None:
        return pandas.Index(labels, tupleize_cols=False)
    if len(kind.levels) > 1:
        return pandas.MultiIndex.from_tuples(labels, names=kind.levels)
    index = pandas.Index(labels, kind.dtype, name=kind.levels[0], tupleize_cols=False)
    if kind.frequency is not None:
        with suppress(AttributeError, ValueError):  # some dates may be missing
            index.freq = kind.frequency
    return index


def _cells(tag: str, values: Iterable[Any]) -> str:
    texts = (f"{one + 0.0:.6g}" if isinstance(one, float) else one for one in values)
    return "".join(f"<{tag}>{_text('' if one is None else str(one))}</{tag}>" for one in texts)


def _text(text: str, longest: int = LONGEST_TEXT) -> str:
    short = text if len(text) <= longest else text[: longest - 1] + "…"
    return escape(short.encode(errors="backslashreplace").decode())
