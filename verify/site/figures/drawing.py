"""Draw figures. Each panel is an independent task, and gives an SVG image and a CSV file."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

import matplotlib.figure
import matplotlib.style

from verify.site.figures.catalogue import FIGURES
from verify.site.figures.numbers import Numbers
from verify.site.figures.panel import INK, Figure, Panel, Table
from verify.support.tasks import map_tasks

_STYLE: dict[Any, Any] = {
    "font.size": 9.5,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "lines.markersize": 3.5,
    "lines.linewidth": 1.2,
    "text.color": INK,
    "svg.hashsalt": "tsirelson-verify",  # or each run gives other ids
}


@dataclass(frozen=True)
class Drawn:
    name: str
    stems: list[str]  # of each panel's files


def draw_figures(
    figures: Sequence[Figure], numbers: Numbers
) -> tuple[dict[str, Drawn], dict[str, str]]:
    """The figures by label, and the text of their files. One that lacks a number is left out."""
    ready = [
        figure
        for figure in figures
        if all(name in numbers for panel in figure.panels for name in panel.needs)
    ]
    drawn = {figure.label: _names(figure) for figure in ready}
    places = [(figure, index) for figure in ready for index in range(len(figure.panels))]
    places.sort(key=lambda place: not place[0].panels[place[1]].is_slow)
    tasks = [(figure.label, index, numbers) for figure, index in places]
    files = {
        f"{drawn[label].stems[index]}.{suffix}": text
        for (label, index, _), texts in zip(tasks, map_tasks(_draw, tasks, "figures"), strict=True)
        for suffix, text in texts.items()
    }
    return drawn, files


def _picture(panel: Panel, title: str, numbers: Numbers) -> tuple[str, Table]:
    with matplotlib.style.context(["default", _STYLE]):  # not the user's own settings
        sheet = matplotlib.figure.Figure(panel.inches, layout="constrained")
        axes = sheet.add_subplot(title=title)
        table = panel.draw(axes, **{name: numbers[name] for name in panel.needs})
        stream = io.StringIO()
        sheet.savefig(stream, format="svg", dpi=220, metadata={"Date": None})
    return stream.getvalue(), table


def _names(figure: Figure) -> Drawn:
    name = figure.label.removeprefix("fig:")
    letters = ascii_lowercase[: len(figure.panels)]
    suffixes = [f"-{letter}" for letter in letters] if letters[1:] else [""]
    return Drawn(name, [f"figures/{name}{suffix}" for suffix in suffixes])


def _draw(task: tuple[str, int, Numbers]) -> Mapping[str, str]:
    label, index, numbers = task
    (panels,) = (figure.panels for figure in FIGURES if figure.label == label)
    title = f"({ascii_lowercase[index]})  {panels[index].title}" if panels[1:] else ""
    image, table = _picture(panels[index], title, numbers)
    return {"svg": image, "csv": _csv(table)}


def _csv(table: Table) -> str:
    stream = io.StringIO()
    rows = ([f"{x:.10g}" if isinstance(x, float) else x for x in row] for row in table.rows)
    csv.writer(stream, lineterminator="\n").writerows([table.columns, *rows])
    return stream.getvalue()
