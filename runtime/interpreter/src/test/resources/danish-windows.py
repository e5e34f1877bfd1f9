"""Prints danish-windows.csv: the Danish study by POT, as the mean and sd over 60 sets of ten random grids."""
import csv
import sys

import numpy as np
import ot

rng = np.random.default_rng(1)
claims = [row for row in list(csv.reader(open(sys.argv[1])))[1:] if min(map(float, row[1:4])) > 0]
months = np.array([int(row[0][:4]) * 12 + int(row[0][5:7]) - 1 for row in claims])
logs = np.log([[float(cell) for cell in row[1:4]] for row in claims])


def measures(x):
    n = len(x)
    radii = np.arange(1, n + 1) / (n + 1)
    y = np.zeros(n)
    for _ in range(10):
        u = rng.standard_normal(x.shape)
        u *= (radii / np.linalg.norm(u, axis=1))[:, None]
        y += (ot.emd([], [], ot.dist(u, x)) * (u @ x.T)).sum(axis=1) * n / 10
    return y.mean(), y[radii > 0.9].mean()


print("last month,rows,rho,sd,tail,sd")
for last in range(months.min() + 35, months.max() + 1):
    window = logs[(months > last - 36) & (months <= last)]
    figures = np.array([measures(window - window.mean(axis=0)) for _ in range(60)])
    mean, sd = figures.mean(axis=0), figures.std(axis=0, ddof=1)
    print(f"{last // 12}-{last % 12 + 1:02},{len(window)},{mean[0]:.4f},{sd[0]:.4f},{mean[1]:.3f},{sd[1]:.3f}")
