import numpy as np

import normtrace
from normtrace.model.i18n import use_language
from normtrace.tables import batch


def test_blocks_in_threads_give_the_table_of_one_block(tank_wall, monkeypatch):
    chance = np.random.default_rng(1)
    columns = {"h [mm]": chance.uniform(-20, 200, 3000), "M [kN*m]": chance.uniform(0, 40, 3000)}
    with use_language("ru"):
        whole = normtrace.run_many(tank_wall, columns)
        monkeypatch.setattr(batch, "BLOCK_ROWS", 37)
        threaded = normtrace.run_many(tank_wall, columns)
    assert set(whole["verdict"]) == {"pass", "fail", "incomplete", "refused"}
    assert threaded.equals(whole)
