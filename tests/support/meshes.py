"""Meshes of a box, written straight to constant/polyMesh.

The box runs from the origin, with x along the tank and z up. A map may then bend
or move it. The patches are named by the box's sides.
"""

import itertools

import foam
import numpy as np

# The corners of a cube are numbered x + 2 y + 4 z
HEX = [
    [0, 2, 6, 4],
    [1, 3, 7, 5],
    [0, 1, 5, 4],
    [2, 3, 7, 6],
    [0, 1, 3, 2],
    [4, 5, 7, 6],
]


def prism(a, b, c):
    """A triangle of the x-z plane, drawn out along y."""
    sides = [[p, q, q + 2, p + 2] for p, q in ((a, b), (b, c), (c, a))]
    return [[a, b, c], [a + 2, b + 2, c + 2], *sides]


def tetrahedron(steps):
    return [list(f) for f in itertools.combinations(np.cumsum([0, *steps]), 3)]


SHAPES = {
    "hex": [HEX],
    "prism": [prism(0, 1, 5), prism(0, 5, 4)],
    "tet": [tetrahedron(steps) for steps in itertools.permutations((1, 2, 4))],
}
SIDES = {
    (0, 0): "inlet",
    (0, 1): "far",
    (1, 0): "south",
    (1, 1): "north",
    (2, 0): "bed",
    (2, 1): "top",
}
CORNERS = np.array(list(itertools.product((0, 1), repeat=3)))[:, ::-1]


def outward_faces(faces):
    """Those of one cell, as corners of the cube."""
    centre = CORNERS[np.unique(np.concatenate(faces))].mean(axis=0)
    for face in faces:
        a, b, c = CORNERS[face[:3]]
        turn = np.linalg.det([b - a, c - a, a - centre])
        # The first point stays first, as the two sides of a cyclic pair need
        yield CORNERS[face if turn > 0 else face[:1] + face[:0:-1]]


def cell_faces(counts, shape, is_solid):
    """Every face of every cell: the cell, its points, and its middle in the grid."""
    grid = itertools.product(*(range(n) for n in counts[::-1]))
    cubes = np.array(
        [c for c in np.array(list(grid))[:, ::-1] if not is_solid(c + 0.5)]
    )
    strides = np.cumprod([1, counts[0] + 1, counts[1] + 1])

    # Of each face of each cell in a cube, over all the cubes
    columns = [
        (part, (cubes @ strides)[:, None] + face @ strides, cubes + face.mean(axis=0))
        for part, faces in enumerate(SHAPES[shape])
        for face in outward_faces(faces)
    ]
    for cube in range(len(cubes)):
        for part, points, middles in columns:
            yield cube * len(SHAPES[shape]) + part, points[cube].tolist(), middles[cube]


def write_box(
    folder, size, counts, shape, mapping, types, solid=None, baffle=None, width=np.inf
):
    """solid and baffle pick cells and faces by x and z, to make the wall "body".
    It reaches a width from the south side.
    """

    def picks(choose, grid):
        x, y, z = grid * size / counts
        return choose and y < width and choose(x, z)

    seen = {}
    inner = []
    for cell, points, middle in cell_faces(counts, shape, lambda at: picks(solid, at)):
        key = (frozenset(points), cell if picks(baffle, middle) else None)
        if key in seen:
            owner, points, _ = seen.pop(key)
            inner.append((owner, cell, points))
        else:
            seen[key] = (cell, points, middle)

    inner.sort(key=lambda face: face[:2])
    owners = [owner for owner, _, _ in inner]
    faces = [points for _, _, points in inner]

    def patch_of(middle):
        for (axis, end), name in SIDES.items():
            if middle[axis] == end * counts[axis]:
                return name
        return "body"

    outer = [(cell, points, patch_of(middle)) for cell, points, middle in seen.values()]
    names = [*SIDES.values(), *["body"] * bool(solid or baffle)]
    boundary = ""
    for name in names:
        start = len(faces)
        for cell, points, patch in outer:
            if patch == name:
                owners.append(cell)
                faces.append(points)
        kind = {"body": "wall", **types}.get(name, "patch")
        sizes = {"type": kind, "nFaces": len(faces) - start, "startFace": start}
        boundary += foam.entries({name: sizes})

    axes = [np.linspace(0, length, n + 1) for length, n in zip(size, counts)]
    points = np.array(list(itertools.product(*axes[::-1])))[:, ::-1]

    def write(name, kind, items):
        body = "\n".join(foam.text(item) for item in items)
        foam.write(folder / name, f"{len(items)}\n(\n{body}\n)\n", kind)

    # polyDualMesh would make a cell of each point inside a solid
    used = np.unique([point for face in faces for point in face])
    number = dict(zip(used.tolist(), itertools.count()))
    faces = [[number[point] for point in face] for face in faces]

    write("points", "vectorField", mapping(points)[used].tolist())
    write("faces", "faceList", [f"{len(face)}{foam.text(face)}" for face in faces])
    write("owner", "labelList", owners)
    write("neighbour", "labelList", [neighbour for _, neighbour, _ in inner])
    patches = f"{len(names)}\n(\n{boundary})\n"
    foam.write(folder / "boundary", patches, "polyBoundaryMesh")
