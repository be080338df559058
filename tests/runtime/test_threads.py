"""The API from several threads and processes."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

import normtrace


def test_threads_share_a_rulebook_on_a_cold_cache(demo):
    demo.module("input p\n" + "".join(f"[f1] v{n} = {n} * p\n" for n in range(60)), name="base", results="")
    for name in "abcd":
        demo.module("use base\n[f2] y = v7 + v59", name=name)
    rulebook = normtrace.load(demo.root)
    cases = [{"calculation": f"demo.{name}", "given": {"p": "2"}} for name in "abcd" * 2]
    with ThreadPoolExecutor(8) as pool:
        assert [result["y"].value for result in pool.map(rulebook.run, cases)] == [132] * 8


@pytest.mark.parametrize("as_printed", [False, True])
def test_a_result_can_be_pickled(tank_wall, as_printed):
    result = normtrace.run(tank_wall, as_printed=as_printed)
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(result))))
    assert isinstance(copy, normtrace.Result)
    assert (copy.verdict, copy, copy.steps, repr(copy)) == (
        result.verdict,
        result,
        result.steps,
        repr(result),
    )
    assert copy["M_crc"].value == pytest.approx(20.63, abs=0.005)


def test_a_refusal_can_be_pickled(demo):
    refusal = demo.module("input p\n[f1] y = p").refusal()
    copy = pickle.loads(pickle.dumps(refusal))
    assert (copy.kind, copy.message, copy.subjects) == ("missing_input", refusal.message, ("p",))


def test_a_result_is_plain_data(tank_wall):
    data = normtrace.run(tank_wall).to_dict()
    assert yaml.safe_load(yaml.safe_dump(data)) == data
