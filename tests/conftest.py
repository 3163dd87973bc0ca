import gc

from hypothesis import HealthCheck, settings

# Seeded, so that a run gives the same cases everywhere. `--hypothesis-profile fuzz` digs deeper.
_COMMON = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("seeded", derandomize=True, **_COMMON)
settings.register_profile("fuzz", max_examples=3000, **_COMMON)
settings.load_profile("seeded")


def pytest_sessionfinish():
    # Collecting every compiled pack at exit outlasts the five seconds that a worker is given.
    gc.freeze()
