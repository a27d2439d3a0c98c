"""Reads `export features` with GDAL."""

from collections import Counter

from osgeo import ogr

from running import export, run

SHAPES = {"river": "LINESTRING", "road": "LINESTRING", "lake": "POLYGON", "village": "POINT", "house": "POINT", "tree": "POINT"}


def check_features():
    ogr.UseExceptions()
    for world in "homelands", "highlands":
        x, _, z = map(int, run("yonder", "find", "lake", world, "--at", "1e18,0,-1e18").split(","))
        export("features", "things.geojson", (x - 2000, z - 2000), (4000, 4000), world)
        source = ogr.Open("things.geojson")
        layer = source.GetLayer()
        west, east, south, north = layer.GetExtent()
        assert 0 <= west < east <= 4000 and -4000 <= south < north <= 0
        counts = Counter()
        for feature in layer:
            shape = feature.GetGeometryRef()
            assert shape.GetGeometryName() == SHAPES[feature["kind"]] and shape.Is3D() and shape.IsValid(), feature.ExportToJson()[:300]
            counts[feature["kind"]] += 1
        assert counts.keys() == SHAPES.keys(), counts
        print(f"GDAL: {world} has", ", ".join(f"{count} of {kind}" for kind, count in counts.items()), "and all are valid")
