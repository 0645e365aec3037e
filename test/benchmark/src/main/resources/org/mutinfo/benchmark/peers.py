"""Times the SciPy, scikit-learn and NumPy ways to estimate I(lag), in nats.

It prints the libraries' versions, then answers each line of standard input:

    METHOD SETTINGS LAGS SECONDS LENGTH FILE

FILE holds series of LENGTH big-endian doubles, and the lags are 1 to LAGS. The answer is the median
seconds per series, then the estimates for the first series, by setting and then by lag.
"""

import itertools
import platform
import statistics
import sys
import time

import numpy as np
import scipy
import sklearn
from scipy.spatial import cKDTree
from scipy.special import digamma
from sklearn.feature_selection import mutual_info_regression
from sklearn.neighbors import KernelDensity

# Rounding moves x ± distance, which could count the neighbour that lies on the boundary.
JUST_INSIDE = 1e-14

# Rows of the kernel's matrix at a time, to stay in the processor's cache.
ROWS_IN_CACHE = 16

# Nodes on each side of the binned kernel's grid: the fewest that come near 1e-4 on noisy Hénon data.
CELLS = 48


def standardized(x):
    return (x - x.mean()) / x.std(ddof=1)


def widths(setting, n):
    """h1 and h2: those of criterion C1, or one number for both."""
    if setting == "C1":
        return (4 / (3 * n)) ** (1 / 5), n ** (-1 / 6)
    return float(setting), float(setting)


def scipy_knn(x, settings, lags):
    """One tree search for all k, and binary searches in the sorted marginals."""
    ks = np.array([int(k) for k in settings])
    z = standardized(x)
    psi = digamma(np.arange(len(z) + 1))
    curves = []
    for lag in lags:
        points = np.column_stack((z[lag:], z[:-lag]))
        reach = cKDTree(points).query(points, k=ks + 1, p=np.inf)[0].T - JUST_INSIDE
        mi = psi[ks] + psi[len(points)]
        for u in points.T:
            order = np.argsort(u)
            u, own = u[order], reach[:, order]
            mi -= psi[np.searchsorted(u, u + own) - np.searchsorted(u, u - own)].mean(axis=1)
        curves.append(mi)
    return np.transpose(curves)


def scipy_conditional(x, settings, _lags):
    """I(x[t]; x[t - g - 1] | the g values between) at k = 4, with every query in tree order."""
    k, g = 4, int(settings[0])
    z = standardized(x)
    points = np.column_stack([z[g + 1 - lag : len(z) - lag] for lag in range(g + 2)])
    tree = cKDTree(points)
    reach = np.empty(len(points))
    reach[tree.indices] = tree.query(points[tree.indices], k=[k + 1], p=np.inf)[0][:, 0]
    reach -= JUST_INSIDE

    def mean_digamma(space):
        tree = cKDTree(space)
        order = tree.indices
        counts = tree.query_ball_point(space[order], reach[order], p=np.inf, return_length=True)
        return digamma(counts).mean()

    spaces = points[:, 1:-1], points[:, :-1], points[:, 1:]
    given, with_a, with_b = map(mean_digamma, spaces)
    return [digamma(k) + given - with_a - with_b]


def sklearn_knn(x, settings, lags):
    return [
        [
            mutual_info_regression(x[:-lag, None], x[lag:], n_neighbors=int(k), random_state=0)[0]
            for lag in lags
        ]
        for k in settings
    ]


def sklearn_matrix(x, settings, _lags):
    """Each pair of some columns at its best lag of either sign, the strongest first."""
    count, most = map(int, settings)
    columns = x.reshape(count, -1).T
    n = len(columns)
    best = []
    for target in range(1, count):
        curves = [
            mutual_info_regression(
                columns[max(0, -lag) : n - max(0, lag), :target],
                columns[max(0, lag) : n - max(0, -lag), target],
                random_state=0,
            )
            for lag in range(-most, most + 1)
        ]
        best.extend(np.max(curves, axis=0))
    return sorted(best, reverse=True)


def numpy_mean_log_density(h, *columns):
    """The exact sum, on a few rows of the matrix of differences at a time."""
    m = len(columns[0])
    first, *others = (u / (np.sqrt(2) * h) for u in columns)
    sums = np.empty(m)
    for start in range(0, m, ROWS_IN_CACHE):
        rows = slice(start, start + ROWS_IN_CACHE)
        exponent = -((first[rows, None] - first) ** 2)
        for u in others:
            exponent -= (u[rows, None] - u) ** 2
        sums[rows] = np.exp(exponent, out=exponent).sum(axis=1)
    return np.log(sums / m).mean() - len(columns) * np.log(np.sqrt(2 * np.pi) * h)


def sklearn_mean_log_density(h, *columns):
    points = np.column_stack(columns)
    return KernelDensity(bandwidth=h, rtol=1e-5).fit(points).score(points) / len(points)


def kernel(density):
    def estimate(x, settings, lags):
        z = standardized(x)
        return [
            [
                density(h2, z[lag:], z[:-lag]) - density(h1, z[lag:]) - density(h1, z[:-lag])
                for lag in lags
            ]
            for h1, h2 in (widths(setting, len(x)) for setting in settings)
        ]

    return estimate


def binned(x, settings, lags):
    """Linear binning, two matrix products and interpolation. The weights serve all lags."""
    z = standardized(x)
    h1, h2 = widths(settings[0], len(z))
    spacing = np.ptp(z) / (CELLS - 1)
    position = (z - z.min()) / spacing
    cell = np.minimum(position.astype(np.intp), CELLS - 2)
    high = position - cell
    low = 1 - high
    squares = (spacing * np.subtract.outer(np.arange(CELLS), np.arange(CELLS))) ** 2

    def blur(h):
        variance = h * h - spacing**2 / 3  # Binning and reading back add a sixth each.
        return np.exp(-squares / (2 * variance)) / np.sqrt(2 * np.pi * variance)

    line, plane = blur(h1), blur(h2)

    def mean_log(masses, rows):
        density = line @ masses
        return np.log(low[rows] * density[cell[rows]] + high[rows] * density[1:][cell[rows]]).mean()

    curve = []
    for lag in lags:
        u, v = slice(lag, None), slice(-lag)
        first = cell[u] * CELLS + cell[v]
        corners = [
            (0, low[u] * low[v]),
            (1, low[u] * high[v]),
            (CELLS, high[u] * low[v]),
            (CELLS + 1, high[u] * high[v]),
        ]
        masses = np.zeros(CELLS * CELLS)
        for offset, weights in corners:
            masses[offset:] += np.bincount(first, weights, CELLS * CELLS - offset)
        masses = masses.reshape(CELLS, CELLS) / len(first)
        density = (plane @ masses @ plane).ravel()
        joint = np.log(sum(weights * density[offset:][first] for offset, weights in corners)).mean()
        curve.append(joint - mean_log(masses.sum(1), u) - mean_log(masses.sum(0), v))
    return [curve]


def bins_of(x, settings):
    low, high = x.min(), x.max()
    return [
        (b, np.minimum(((x - low) * (b / (high - low))).astype(np.intp), b - 1))
        for b in map(int, settings)
    ]


def entropy(counts):
    p = counts[counts > 0] / counts.sum()
    return -(p * np.log(p)).sum()


def counting(binned, _settings, lags):
    curves = []
    for b, bins in binned:
        rows = bins * b
        cells = np.empty_like(bins)
        curves.append([])
        for lag in lags:
            pairs = np.add(rows[lag:], bins[:-lag], out=cells[lag:])
            table = np.bincount(pairs, minlength=b * b).reshape(b, b)
            curves[-1].append(entropy(table.sum(0)) + entropy(table.sum(1)) - entropy(table))
    return curves


def bincount(x, settings, lags):
    """Bins the series once, then counts each lag's pairs."""
    return counting(bins_of(x, settings), settings, lags)


METHODS = {
    "scipy-knn": scipy_knn,
    "scipy-conditional": scipy_conditional,
    "sklearn-knn": sklearn_knn,
    "sklearn-matrix": sklearn_matrix,
    "numpy-binned": binned,
    "numpy-kernel": kernel(numpy_mean_log_density),
    "sklearn-kernel": kernel(sklearn_mean_log_density),
    "numpy-bincount": bincount,
    "numpy-counting": counting,
}

# What a method gets done before the clock starts.
UNTIMED = {"numpy-counting": bins_of}

# The methods that are timed by the processor's time, as ours is beside them.
CLOCKS = {"scipy-conditional": time.process_time, "sklearn-matrix": time.process_time}


def measure(method, settings, lags, seconds, length, file):
    estimate = METHODS[method]
    settings = settings.split(",")
    lags = range(1, int(lags) + 1)
    series = np.fromfile(file, dtype=">f8").astype(float).reshape(-1, int(length))
    prepare = UNTIMED.get(method, lambda x, _settings: x)
    estimate(prepare(series[0, :256], settings), settings, lags)  # The first call loads code.
    clock = CLOCKS.get(method, time.perf_counter)
    times, results = [], []
    for x in itertools.cycle(prepare(x, settings) for x in series):
        start = clock()
        results.append(estimate(x, settings, lags))
        times.append(clock() - start)
        if sum(times) >= float(seconds):
            break
    print(statistics.median(times), *np.ravel(results[0]), flush=True)


if __name__ == "__main__":
    print(
        f"Python {platform.python_version()}, NumPy {np.__version__},",
        f"SciPy {scipy.__version__}, scikit-learn {sklearn.__version__}",
        flush=True,
    )
    for request in sys.stdin:
        measure(*request.rstrip("\n").split(" ", 5))
