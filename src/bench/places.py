"""Where the benchmarks find public data. docs/benchmarks.md says where it comes from."""
import os
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("EVIMETH_DATA", PROJECT.parent / "shared"))
