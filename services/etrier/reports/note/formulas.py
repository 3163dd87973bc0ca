"""Reads the typesetter's MathML, so that the page and the PDF print the very same formulas."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from etrier.reports.verdicts import printable

# In letters: past the first a formula may be cut, and past the second it must be.
_LONG, _WIDEST = 34, 70


def parsed(mathml: str) -> Element:
    bare = mathml.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "", 1)
    whole = fromstring(printable(bare))
    for fraction in list(whole.iter("mfrac")):
        if length(fraction) > _WIDEST:
            above, below = fraction
            fraction.tag = "mrow"
            fraction[:] = [*_bracketed(above), fromstring("<mo>/</mo>"), *_bracketed(below)]
    for row in whole.iter("mrow"):
        if len(row) and row[0].get("stretchy") == "true" and length(row) > _WIDEST:
            row[0].attrib["stretchy"] = row[-1].attrib["stretchy"] = "false"
    for leaf in list(whole.iter("mi")):
        if length(leaf) > _WIDEST and leaf.text and leaf.text.startswith("["):
            _spread(leaf, re.split("([,;]) ", leaf.text))
    return whole


def _spread(leaf: Element, items: list[str]) -> None:
    """Makes a long list of values a row, which may break at its commas."""
    leaf.clear()
    leaf.tag = "mrow"
    for text in items:
        if text in (",", ";"):
            SubElement(leaf, "mo", lspace="0", rspace="0.3em").text = text
        else:
            SubElement(leaf, "mi", mathvariant="normal").text = text


def _bracketed(node: Element) -> list[Element]:
    left, right = (fromstring(f'<mo stretchy="false" lspace="0" rspace="0">{s}</mo>') for s in "()")
    return [left, node, right]


def flattened(node: Element) -> Iterator[Element]:
    """The items of a row. Tall brackets keep their own row, from which they take their height."""
    for child in node:
        if child.tag == "mrow" and not (len(child) and child[0].get("stretchy") == "true"):
            yield from flattened(child)
        else:
            yield child


def length(node: Element) -> int:
    if node.tag == "mfrac":
        return max(map(length, node))
    return len(node.text or "") + sum(map(length, node))


def pieces(mathml: str) -> Iterator[str]:
    """Browsers do not break a formula, so a long one is cut after its operators."""
    whole = parsed(mathml)
    long, piece = length(whole) > _LONG, Element("math", displaystyle="true")
    for item in flattened(whole):
        if item.tag == "mo" and len(piece) and "lspace" not in item.attrib:
            item.set("form", "prefix" if piece[-1].tag == "mo" and _opens(piece[-1]) else "infix")
        piece.append(item)
        joins = item.tag == "mspace" and len(piece) > 2 and piece[-2].tag == "mspace"
        if long and length(piece) > 8 and (joins or (item.tag == "mo" and _opens(item))):
            yield tostring(piece, encoding="unicode", short_empty_elements=False)
            piece = Element("math", displaystyle="true")
    if len(piece):
        yield tostring(piece, encoding="unicode", short_empty_elements=False)


def _opens(operator: Element) -> bool:
    """Whether an operand must follow it."""
    return operator.text not in (")", "|", "⌋", "⌉")
