"""JSON Merge Patch (RFC 7396)."""

from typing import Any

from etrier.errors import refuse
from etrier.model.documents import MAX_DEPTH


def merge_patch(target: Any, patch: Any, depth: int = 0) -> Any:
    """The patched document. The target is left as it was, and shares what did not change."""
    if not isinstance(patch, dict):
        return patch
    if depth > MAX_DEPTH:
        raise refuse("the patch is nested too deeply", "le correctif est trop imbriqué")
    merged = dict(target) if isinstance(target, dict) else {}
    for key, value in patch.items():
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = merge_patch(merged.get(key), value, depth + 1)
    return merged
