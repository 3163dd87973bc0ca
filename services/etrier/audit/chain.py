"""Checks a bundle's seals: each hash, each signature and each link."""

import msgspec

from etrier.audit.unpacking import strict_json
from etrier.store import seals
from etrier.store.seals import Signed
from etrier.store.signing import is_signed


def check_chain(content: bytes, trusted: str | None) -> tuple[Signed | None, list[str]]:
    """The last seal, if it can be read, and the faults of the chain."""
    faults: list[str] = []
    last: Signed | None = None
    for number, line in enumerate(filter(bytes.strip, content.splitlines()), 1):
        try:
            document = strict_json(line)
            signed = msgspec.convert(document, Signed)
            # Hashed as it is written, so that a field added to it is not overlooked.
            hashed = seals.hash_of(document["seal"])
        except (ValueError, RecursionError, msgspec.ValidationError) as error:
            return None, [*faults, f"seal number {number} cannot be read ({error})"]
        name = f"the seal of revision {signed.seal.revision}"
        if hashed != signed.hash:
            faults.append(f"{name} was altered")
        elif not is_signed(seals.message(hashed), signed.signature, signed.key):
            faults.append(f"the signature on {name} is not valid")
        expected = (last.hash, last.seal.revision + 1) if last else (None, 1)
        if (signed.seal.previous, signed.seal.revision) != expected:
            faults.append(f"{name} does not follow the one before: the chain is broken")
        last = signed
    if last is None:
        return None, ["there is no seal"]
    # The last seal holds the hash of all before it, so its signer vouches for them too.
    if trusted and last.key != trusted:
        faults.append(f"the signature is by another key than the one given: {last.key}")
    return last, faults
