"""Inputs for the benchmark, made from fixed seeds. Run with a path, it writes the large workbook there."""
import json
import random
import sys

import numpy as np
import scipy.io
import scipy.sparse as sparse
import xlsxwriter


def written(name, text):
    with open(name, "w", encoding="utf-8") as file:
        file.write(text)
    return name


def dense(size, is_symmetric):
    dice = np.random.default_rng(size)
    a = dice.normal(size=(size, size))
    a = a @ a.T / size + 0.3 * np.eye(size) if is_symmetric else a + 1.5 * size**0.5 * np.eye(size)
    np.savetxt("dense.csv", np.c_[a, dice.normal(size=size)], delimiter=",")
    return "dense.csv"


def laplacian(side, has_mixed_signs=False):
    """Turning the signs of some unknowns keeps the eigenvalues, but it is then no M-matrix."""
    line = sparse.diags([-1, 2, -1], [-1, 0, 1], (side, side))
    signs = sparse.diags(np.random.default_rng(side).choice([-1.0, 1.0] if has_mixed_signs else [1.0], side**2))
    scipy.io.mmwrite(f"grid{side}.mtx", signs @ sparse.kronsum(line, 1.3 * line) @ signs)
    return f"grid{side}.mtx"


def strokes(count):
    """Of 20 points each, in materials, sources and held temperatures, on 129² nodes."""
    dice = random.Random(1)
    shapes = []
    for _ in range(count):
        points = [[dice.uniform(1, 9), dice.uniform(1, 9)]]
        while len(points) < 20:
            points.append([round(place + dice.uniform(-0.4, 0.4), 2) for place in points[-1]])
        paint = dice.choice([{"paint": "material", "conductivity": dice.choice([5, 50, 200])}] * 2 + [
            {"paint": "source", "power": 1000 * dice.randint(1, 9)},
            {"paint": "held", "temperature": dice.randint(0, 100)}])
        shapes.append({"figure": "stroke", "radius": 0.2, "points": points, **paint})
    plate = {"width": 10, "height": 10, "columns": 129, "shapes": shapes}
    document = {"format": "aitken-lab", "version": 2, "plate": plate, "settings": {"method": "multigrid"}}
    return written(f"strokes{count}.aitken", json.dumps(document))


def rod(size):
    return written(f"rod{size}.txt", f"n = {size}\nc = 0.01\n-u(i-1) + (2 + c) u(i) - u(i+1) = 1\n")


def links(pages):
    dice = random.Random(1)
    lines = (f"P{page} -> " + ", ".join(f"P{other}" for other in dice.sample(range(pages), 5)) for page in range(pages))
    return written(f"links{pages}.txt", "\n".join(lines))


def workbook(path, size):
    a = np.random.default_rng(1).random((size, size + 1)) + size * np.eye(size, size + 1)
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row, values in enumerate(a):
            sheet.write_row(row, 0, values)


if __name__ == "__main__":
    workbook(sys.argv[1], 1000)
