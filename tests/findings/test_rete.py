import pytest

from etrier.aggregator.findings.child import Child

pytest.importorskip("durable")

JOIN = [{"a": {"pattern": "a"}}, {"b": {"$and": [{"pattern": "b"}, {"link": {"a": "element"}}]}}]


def test_one_process_lasts_through_runs_that_match_nothing():
    child, processes = Child(), set()
    for firsts, seconds in [(0, 0), (100, 0), (0, 5), (3, 2), (1000, 0), (1000, 1000)] * 3:
        facts = [{"pattern": "a", "index": n, "element": n} for n in range(firsts)]
        facts += [{"pattern": "b", "index": n, "link": n} for n in range(seconds)]
        assert len(child.match(JOIN, facts)) == min(firsts, seconds)
        processes.add(child.process.pid)
    child.close()
    assert len(processes) == 1
