"""Paradigms, which print as `tvar table` does and show as grids in a notebook."""

from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING

from tvar._native import Reading

# The library lays a table out. A row is a label and the lines of each cell; a section is a title,
# the titles of its columns, and rows; and a layout is the whole as text, a heading, and sections.
_Row = tuple[str, list[list[str]]]
_Section = tuple[str, list[str], list[_Row]]
_Layout = tuple[str, str, list[_Section]]


@dataclass(frozen=True, slots=True)
class Table:
    """All the forms of one word, in the paradigm's order; `tag` is that of the lemma."""

    __module__ = "tvar"

    lemma: str
    tag: str
    paradigm: str
    origin: str
    forms: tuple[Reading, ...] = field(repr=False)
    _layout: _Layout | None = field(default=None, repr=False, compare=False)

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> None:
            # The pickles of the first release have no layout, and leave its slot empty.
            if name != "_layout":
                raise AttributeError(f"'Table' object has no attribute {name!r}")

    def __str__(self) -> str:
        if self._layout is None:
            return "\n".join(f"{form.form}\t{form.tag}" for form in self.forms)
        return self._layout[0].rstrip("\n")

    def _repr_html_(self) -> str:
        if self._layout is None:
            return f"<pre>{escape(str(self))}</pre>"
        _, heading, sections = self._layout
        return f"<p><b>{escape(heading)}</b></p>" + "".join(map(_section_html, sections))


class Tables(tuple[Table, ...]):
    """The table of each word with some lemma. It prints and shows as they do."""

    __module__ = "tvar"
    __slots__ = ()

    def __str__(self) -> str:
        return "\n\n".join(map(str, self))

    def _repr_html_(self) -> str:
        return "".join(table._repr_html_() for table in self)


def _section_html(section: _Section) -> str:
    title, columns, rows = section
    head = "".join(f'<th scope="col">{escape(column)}</th>' for column in columns)
    head = f"<thead><tr><td></td>{head}</tr></thead>" if any(columns) else ""
    body = "".join(map(_row_html, rows))
    return f"<table><caption>{escape(title)}</caption>{head}<tbody>{body}</tbody></table>"


def _row_html(row: _Row) -> str:
    label, cells = row
    data = "".join(f"<td>{'<br>'.join(map(escape, lines))}</td>" for lines in cells)
    return f'<tr><th scope="row">{escape(label)}</th>{data}</tr>'
