"""How a peer reports: the vector as a raw file, and its best time and memory as JSON."""

import ctypes
import json
import re
import time
from pathlib import Path

LIBC = ctypes.CDLL(None)
M_TRIM_THRESHOLD, M_MMAP_MAX = -1, -4


def status_bytes(field):
    return 1024 * int(re.search(field + r":\s*(\d+)", Path("/proc/self/status").read_text())[1])


def measure(solve, folder, runs, milliseconds):
    """Solves at least `runs` times, and until `milliseconds` have passed."""
    # Forget the memory that reading used.
    LIBC.malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    resident = status_bytes("VmRSS")
    times = []
    while len(times) < runs or sum(times) < milliseconds:
        start = time.perf_counter()
        vector = solve()
        times.append(1000 * (time.perf_counter() - start))
        if len(times) == 1:
            peak = status_bytes("VmHWM") - resident
        # Later runs reuse their pages, as our arena does.
        LIBC.mallopt(M_MMAP_MAX, 0)
        LIBC.mallopt(M_TRIM_THRESHOLD, -1)
    vector.tofile(Path(folder, "vector.f64"))
    print(json.dumps({"milliseconds": min(times), "peakBytes": peak}))
