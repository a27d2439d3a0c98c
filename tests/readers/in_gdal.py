"""Reads exports with GDAL, and has it write elevations for `yonder sketch`."""

import json
from collections import Counter

import numpy as np
from osgeo import gdal, ogr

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


def warped(name, **options):
    """The file in longitude and latitude, and a function that returns its value at a point."""
    raster = gdal.Warp("", name, format="MEM", dstSRS="EPSG:4326", **options)
    band, inverse = raster.GetRasterBand(1), gdal.InvGeoTransform(raster.GetGeoTransform())
    values = band.ReadAsArray() * (band.GetScale() or 1) + (band.GetOffset() or 0)
    return raster, lambda x, y: values[tuple(int(part) for part in reversed(gdal.ApplyGeoTransform(inverse, x, y)))]


def middle_of(raster):
    return gdal.ApplyGeoTransform(raster.GetGeoTransform(), raster.RasterXSize / 2, raster.RasterYSize / 2)


def check_overlay():
    """Each layer has another corner and step, and they meet only after GDAL has reprojected them all."""
    gdal.UseExceptions()
    for start in "0,0,0", "1e18,0,-1e18":
        x, _, z = map(int, run("yonder", "find", "village", "--at", start).split(","))
        export("features", "roads.geojson", (x - 500, z - 500), (1000, 1000), "--kinds", "road")
        export("mask", "roads.png", (x - 600, z - 700), (1400, 1400), "--layer", "roads")
        export("heightmap", "ground.png", (x - 811, z - 640), (800, 800), "--step", 2)
        export("map", "around.png", (x - 697, z - 797), (200, 200), "--step", 8)
        roads = gdal.VectorTranslate("", "roads.geojson", format="Memory", dstSRS="EPSG:4326")
        points = [point for road in roads.GetLayer() if not (road["bridge"] or road["tunnel"]) for point in road.GetGeometryRef().GetPoints()]
        (mask, road_at), (_, height_at), (around, _) = warped("roads.png"), warped("ground.png"), warped("around.png")
        on_road = np.mean([road_at(east, north) > 0.5 for east, north, _ in points])
        off = np.median([abs(height_at(east, north) - up) for east, north, up in points])
        assert len(points) > 50 and on_road > 0.97 and off < 1, (len(points), on_road, off)
        assert np.allclose(middle_of(around), middle_of(mask), rtol=0, atol=2 / 111_000)  # Within two metres.
        print(f"GDAL: from {start}, {on_road:.1%} of {len(points)} road points are on the mask, and {off:.2f} m from the heightmap")


def check_elevations():
    """One hill, as GDAL writes it in several formats, comes in with its size and its height."""
    down, across = np.mgrid[:90, :120]
    hill = gdal.GetDriverByName("MEM").Create("", 120, 90, 1, gdal.GDT_Float32)
    hill.SetGeoTransform((400000, 50, 0, 5200000, 0, -50))
    hill.SetProjection("EPSG:32632")
    hill.GetRasterBand(1).WriteArray(2000 - 12 * np.hypot(across - 40, down - 30))
    for name, options in {
        "plain.tif": {},
        "cog.tif": {"format": "COG", "creationOptions": ["COMPRESS=DEFLATE", "PREDICTOR=YES"]},
        "short.tif": {"outputType": gdal.GDT_Int16, "creationOptions": ["COMPRESS=LZW", "PREDICTOR=2", "BIGTIFF=YES"]},
        "degrees.tif": {"dstSRS": "EPSG:4326", "dstNodata": -5},
        "mercator.tif": {"dstSRS": "EPSG:3857", "dstNodata": np.nan},
        "metres.asc": {"format": "AAIGrid"},
        "degrees.asc": {"format": "AAIGrid", "dstSRS": "EPSG:4326", "dstNodata": -5},
    }.items():
        gdal.Warp(name, hill, **options)
        run("yonder", "sketch", name, "homelands", "-o", "hill.toml")
        picture = json.loads(run("yonder", "world", "hill.toml", "--json"))["sketch"]["picture"]
        assert np.allclose(picture["size"], (6000, 4500), rtol=0.03) and abs(picture["heights"][1] - 2000) < 15, (name, picture["size"], picture["heights"])
        assert picture["heights"][0] > 700, name
    print("GDAL: its GeoTIFFs and ASCII grids are read at their size and height")
