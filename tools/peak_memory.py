"""The benchmarks' measure of a process's time and memory."""

import subprocess
import sys
import time

REPORT_AT_EXIT = """
import atexit, sys

@atexit.register
def print_peak():
    if sys.platform == "linux":  # where ru_maxrss starts from the parent's
        print(int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) >> 10)
    elif sys.platform == "darwin":
        import resource
        print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 20)
    else:
        print("?")
"""


def run_measured(code, *arguments):
    """Runs Python code in a new process. Gives its seconds, and its peak in MB as text: Windows gives "?"."""
    start = time.perf_counter()
    command = [sys.executable, "-c", REPORT_AT_EXIT + code, *map(str, arguments)]
    output = subprocess.check_output(command, encoding="utf-8", errors="replace")
    return time.perf_counter() - start, output.split()[-1]
