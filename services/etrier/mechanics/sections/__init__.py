"""Reinforced-concrete cross-sections: strain compatibility and cracked elastic stresses.

Every function takes equal-length arrays, one row a case, in any consistent units. Compression is
positive. A row's answer does not depend on the other rows, and is NaN when an input is unknown.
"""
