"""The child process that runs durable-rules, which can abort the process that holds it.

It reads one JSON request a line, and answers with the matches. It ends when its input does, so
it never outlives its parent. It is run as a file, and imports nothing of Étrier, to start fast.
"""

import json
import sys
from contextlib import suppress
from typing import Any

_STATE = "0"
_MAX_MATCHES = 5000


class _Rule:
    def __init__(self, name: str, patterns: list[Any]) -> None:
        from durable import engine

        self.unhandled = engine.MessageNotHandledException
        self.matches: list[dict[str, int]] = []
        # Deleting a state in which no rule ever fired crashes it, so one rule always does.
        opening = {"all": [{"m": {"opening": 1}}], "run": lambda closure: None}
        finding = {"all": patterns, "run": self._note}
        self.ruleset = engine.Ruleset(name, None, {"opening": opening, "finding": finding})

    def _note(self, closure: Any) -> None:
        if len(self.matches) < _MAX_MATCHES:
            self.matches.append({fact["pattern"]: fact["index"] for fact in closure._m.values()})

    def run(self, facts: list[dict[str, Any]]) -> list[dict[str, int]]:
        self.matches, held = [], []
        for number, fact in enumerate([{"opening": 1}, *facts], 1):
            fact |= {"id": number, "sid": _STATE}
            with suppress(self.unhandled):
                self.ruleset.do_actions(self.ruleset.assert_fact(fact), _raise)
                held.append(fact)
        # States that are left behind exhaust its memory.
        for fact in reversed(held):
            self.ruleset.retract_fact(fact)
        self.ruleset.delete_state(_STATE)
        return self.matches


def _raise(error: BaseException | None, _: object) -> None:
    if error:
        raise error


def main() -> None:
    rules: dict[str, _Rule] = {}
    for line in sys.stdin:
        request = json.loads(line)
        key = json.dumps(request["patterns"])
        if key not in rules:
            rules[key] = _Rule(f"rule{len(rules)}", request["patterns"])
        print(json.dumps(rules[key].run(request["facts"])), flush=True)


if __name__ == "__main__":
    main()
