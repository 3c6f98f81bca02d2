"""A million points under a wave, from Python and from C++."""

import subprocess
import timeit

import babenko
import numpy as np
from results import table

wave = babenko.Wave(height=0.5, depth=1, g=1)
random = np.random.default_rng(1)
x = random.uniform(-1, 1, 10**6) * wave.distance_to(1e-3)
z = random.uniform(0, 1, x.size) * (1 + wave.elevation(x)) - 1

printed = subprocess.check_output("benchmarkPoints", input=x.tobytes() + z.tobytes())
calls = {"`elevation`": lambda: wave.elevation(x), "`flow`": lambda: wave.flow(x, z)}
rows = []
for (name, call), compiled in zip(calls.items(), map(float, printed.split())):
    ours = min(timeit.repeat(call, number=1, repeat=9))
    rows.append(
        [name, f"{1e3 * compiled:.0f}", f"{1e3 * ours:.0f}", f"{ours / compiled:.2f}"]
    )

print("## python\n")
print(table(["a million points", "C++ [ms]", "Python [ms]", "Python over C++"], rows))
