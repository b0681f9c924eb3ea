"""What the sketches and the charts share."""

from __future__ import annotations

from html import escape

from clausewise.report.encoding import without_controls

INK, RED, BLUE, GREY = "#1c2430", "#b3261e", "#1a5fb4", "#5b6572"
FONT_SIZE, LETTER_WIDTH = 11.0, 5.6


def text(x: float, y: float, content: object, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(without_controls(str(content)))}</text>'


def document(width: float, height: float, label: str, marks: list[str]) -> str:
    size = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}"'
    font = f'font-family="Libertinus Serif, Georgia, serif" font-size="{FONT_SIZE}" text-anchor="middle" fill="{INK}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" aria-label="{label}" {font}>'
        f'<rect width="100%" height="100%" fill="#fff"/>{"".join(marks)}</svg>'
    )
