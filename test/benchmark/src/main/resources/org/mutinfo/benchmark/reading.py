"""Timings of whole processes for CommandRows, and NumPy's reading of a generated table.

time COMMAND...   runs the command, and prints its wall and processor seconds
load CSV [OUT]    reads all columns with loadtxt, and writes t and x to OUT as big-endian doubles
"""

import os
import subprocess
import sys
import time


def timed(*command):
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(command[0] + " failed.")
    print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime)


def load(csv, out=None):
    import numpy

    types = [("system", "S5"), ("length", "i4"), ("realization", "i4"), ("t", "i4"), ("x", "f8")]
    start = time.process_time()
    table = numpy.loadtxt(csv, delimiter=",", skiprows=1, dtype=types)
    print(time.process_time() - start)
    if out:
        numpy.column_stack([table["t"], table["x"]]).astype(">f8").tofile(out)


{"time": timed, "load": load}[sys.argv[1]](*sys.argv[2:])
