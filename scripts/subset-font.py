#!/usr/bin/env python3
"""Cuts STIX Two Math down to the glyphs Eclose shows, and writes their widths for the layout.

usage: scripts/subset-font.py stix-two-math-latin-400-normal.woff2
The font is in npm's @fontsource/stix-two-math. Needs `pip install fonttools brotli`.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

ROOT = Path(__file__).resolve().parent.parent
GLYPHS = "".join(map(chr, range(0x20, 0x7F))) + (
    "\u00a0àèéìòù·×–′…ΓΔΣδελ₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁺→⇒∅∘∈∉∗∩∪∖−≠≡≤≥⊆⊢⟨⟩␣\u0302"
)
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺"
# The font's superscripts barely clear its digits, so that 0⁴1⁴ reads as 0414. This brings their baseline to
# 0.38 em, about where TeX sets an exponent.
RISE = 130


def raise_superscripts(font: TTFont) -> None:
    glyphs = font["glyf"]
    raised = {font.getBestCmap()[ord(c)] for c in SUPERSCRIPTS}
    for name in font.getGlyphOrder():
        glyph = glyphs[name]
        if name in raised:
            glyph.coordinates.translate((0, RISE))
        elif glyph.isComposite():
            # A subscript is a superscript moved down, and must stay where it is.
            for component in glyph.components:
                if component.glyphName in raised:
                    component.y -= RISE


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(layout_features=["mark"], hinting=False, desubroutinize=True, name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=GLYPHS)
    subsetter.subset(font)
    raise_superscripts(font)
    # The full font leaves room for display-size integrals, which would make every line tall on Windows.
    font["OS/2"].usWinAscent, font["OS/2"].usWinDescent = 900, 300
    font.save(ROOT / "static/fonts/stix-two-math.woff2")

    widths = [(chr(code), font["hmtx"][name][0]) for code, name in sorted(font.getBestCmap().items())]
    print("not in the font:", set(GLYPHS) - {c for c, _ in widths})
    entries = [f"({ord(c):#06x}, {width})," for c, width in widths]
    rows = "\n".join("    " + " ".join(entries[i : i + 6]) for i in range(0, len(entries), 6))
    (ROOT / "crates/diagram/src/widths.rs").write_text(
        "//! Written by `scripts/subset-font.py`.\n\n"
        "/// Code points with their advance widths, in thousandths of an em.\n"
        f"#[rustfmt::skip]\npub(crate) const WIDTHS: &[(u16, u16)] = &[\n{rows}\n];\n"
    )


if __name__ == "__main__":
    main(sys.argv[1])
