"""The benchmark's table and chart."""

import math


class Table:
    """Prints each row as it is added, since a run takes minutes."""

    def __init__(self, *headings: str) -> None:
        self.widths = [max(len(heading), 8) + 2 for heading in headings[1:]]
        self.rows: list[tuple[str, ...]] = []
        self.add(*headings)

    def add(self, *cells: str) -> None:
        self.rows.append(cells)
        print(f"{cells[0]:28}" + "".join(map(str.rjust, cells[1:], self.widths)), flush=True)

    def markdown(self) -> str:
        rule = ("---", *["---:"] * len(self.widths))
        return "".join(f"| {' | '.join(row)} |\n" for row in [self.rows[0], rule, *self.rows[1:]])


def chart(ratios: dict[str, float]) -> str:
    """Bars on a logarithmic axis, which start at llvmpipe's speed and point left where we are slower."""
    left, width, top, row = 200, 500, 58, 20
    low, high = min(1, *ratios.values()), max(2, *ratios.values())
    bottom = top + row * len(ratios)

    def x(ratio: float) -> float:
        return round(left + width * math.log(ratio / low) / math.log(high / low), 1)

    shapes = [
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{left}" y="24" font-size="15" font-weight="bold">Times as fast as llvmpipe (logarithmic)</text>',
    ]
    for tick in (tick for tick in (0.5, 1, 2, 5, 10, 20, 50, 100, 200) if low <= tick <= high):
        shapes.append(f'<path d="M{x(tick)} {top - 4}V{bottom}" stroke="{"#555" if tick == 1 else "#ddd"}"/>')
        shapes.append(f'<text x="{x(tick)}" y="{top - 10}" text-anchor="middle" fill="#555">{tick}</text>')
    for index, (scene, ratio) in enumerate(ratios.items()):
        y, (start, end) = top + row * index, sorted([x(1), x(ratio)])
        color = "#8fb4dc" if "/" in scene else "#2a67a8"
        shapes.append(f'<text x="{left - 8}" y="{y + 14}" text-anchor="end">{scene}</text>')
        shapes.append(f'<rect x="{start}" y="{y + 3}" width="{end - start:.1f}" height="14" fill="{color}"/>')
        shapes.append(f'<text x="{end + 5:.1f}" y="{y + 14}">{ratio:.1f}</text>')
    size = f'width="{left + width + 60}" height="{bottom + 12}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    return "\n".join([opening, *shapes, "</svg>\n"])
