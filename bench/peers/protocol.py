"""How a contender talks to the benchmark. Arguments: FOLDER TOLERANCE COUNT plain|normalized.

It prints a line when it is ready. Then it solves once for each line that it reads, and prints its
time and memory as JSON. A line that is not empty names a file for the vectors, as raw doubles.
"""

import ctypes
import json
import re
import sys
import time
from pathlib import Path

LIBC = ctypes.CDLL(None)
M_TRIM_THRESHOLD, M_MMAP_MAX = -1, -4

FOLDER, TOLERANCE, COUNT = sys.argv[1], float(sys.argv[2]), int(sys.argv[3])
IS_NORMALIZED = sys.argv[4] == "normalized"


def status_bytes(field):
    return 1024 * int(re.search(field + r":\s*(\d+)", Path("/proc/self/status").read_text())[1])


def serve(solve):
    # Forget the memory that reading used.
    LIBC.malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    resident = status_bytes("VmRSS")
    print("{}", flush=True)
    for line in sys.stdin:
        start = time.perf_counter()
        vectors = solve()
        milliseconds = 1000 * (time.perf_counter() - start)
        peak = status_bytes("VmHWM") - resident
        if line.strip():
            vectors.tofile(line.strip())
        # Later solves reuse their pages, as our arena does.
        LIBC.mallopt(M_MMAP_MAX, 0)
        LIBC.mallopt(M_TRIM_THRESHOLD, -1)
        print(json.dumps({"milliseconds": milliseconds, "peakBytes": peak}), flush=True)
