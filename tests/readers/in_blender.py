"""Follows the recipes of docs/exports.md inside Blender, and renders what they make."""

import json
import sys
from pathlib import Path

import bpy
import numpy as np
from mathutils import Vector

PICTURES = Path(sys.argv[-1])
np.bool = bool  # Blender 3.4's importer uses this name, which Debian's NumPy has dropped.


def displaced(name):
    about = json.load(open(name + ".json"))
    width, height, step = about["width"], about["height"], about["step"]
    bpy.ops.mesh.primitive_grid_add(x_subdivisions=width - 1, y_subdivisions=height - 1, size=1)
    grid = bpy.context.object
    grid.scale = ((width - 1) * step, (height - 1) * step, 1)
    texture = bpy.data.textures.new(name, "IMAGE")
    texture.image = bpy.data.images.load(str(Path(name).resolve()))
    texture.image.colorspace_settings.name = "Non-Color"
    texture.extension, texture.use_interpolation, texture.use_clamp = "EXTEND", False, False
    displace = grid.modifiers.new("heights", "DISPLACE")
    displace.texture, displace.texture_coords, displace.direction, displace.mid_level = texture, "UV", "Z", 0
    if name.endswith(".png"):
        displace.strength, grid.location.z = about["max_height"] - about["min_height"], about["min_height"]
    return grid


def vertices_of(thing):
    made = thing.evaluated_get(bpy.context.evaluated_depsgraph_get())
    return np.array([made.matrix_world @ vertex.co for vertex in made.data.vertices])


def check_heightmap(name):
    """North is Blender's +Y, and the picture's top."""
    grid, expected = displaced(name), np.load("expected.npy")
    x, y, z = vertices_of(grid).T
    assert np.allclose((np.ptp(x), np.ptp(y)), (384 * 24, 256 * 24)), (np.ptp(x), np.ptp(y))
    error = abs(z - expected[np.rint((y.max() - y) / 24).astype(int), np.rint((x - x.min()) / 24).astype(int)]).max()
    assert error < 0.1, (name, error)
    print(f"Blender: {name} is {np.ptp(x):.0f} by {np.ptp(y):.0f} m, and each vertex within {error:.3f} m of its height")
    return grid


def paint(grid):
    material = bpy.data.materials.new("splat")
    material.use_nodes = True
    nodes, link = material.node_tree.nodes, material.node_tree.links.new
    splat = nodes.new("ShaderNodeTexImage")
    splat.image = bpy.data.images.load(str(Path("splat.png").resolve()))
    splat.image.colorspace_settings.name, splat.image.alpha_mode = "Non-Color", "CHANNEL_PACKED"
    channels = nodes.new("ShaderNodeSeparateRGB")
    link(splat.outputs["Color"], channels.inputs[0])
    total = None
    colours = (0.07, 0.2, 0.03), (0.2, 0.18, 0.16), (0.6, 0.5, 0.25), (0.9, 0.9, 0.95)
    for weight, colour in zip([*channels.outputs, splat.outputs["Alpha"]], colours):
        added = nodes.new("ShaderNodeVectorMath")
        added.operation, added.inputs[1].default_value = "MULTIPLY_ADD", colour
        link(weight, added.inputs[0])
        if total:
            link(total, added.inputs[2])
        total = added.outputs[0]
    link(total, nodes["Principled BSDF"].inputs["Base Color"])
    nodes["Principled BSDF"].inputs["Roughness"].default_value = 1
    grid.data.materials.append(material)


def render(thing, name):
    """From the south."""
    places = vertices_of(thing)
    middle, size = Vector(places.mean(0)), np.ptp(places[:, 0])
    bpy.ops.object.light_add(type="SUN", rotation=(0.5, -0.7, 0))
    bpy.context.object.data.energy = 4
    bpy.ops.object.camera_add(location=middle + Vector((0, -1.3, 0.95)) * size, rotation=(0.92, 0, 0))
    scene = bpy.context.scene
    scene.camera = bpy.context.object
    scene.camera.data.clip_end = 10 * size
    scene.render.engine, scene.cycles.samples, scene.cycles.use_denoising = "CYCLES", 8, False
    scene.render.resolution_x, scene.render.resolution_y, scene.render.film_transparent = 720, 450, True
    scene.view_settings.view_transform = "Standard"
    scene.render.filepath = str(PICTURES / name)
    bpy.ops.render.render(write_still=True)


for heightmap in "h.png", "h.exr":
    bpy.ops.wm.read_factory_settings(use_empty=True)
    land = check_heightmap(heightmap)
paint(land)
render(land, "blender-heightmap.png")

bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_scene.gltf(filepath="village.glb")
ground = bpy.data.objects["ground"]
assert np.allclose(np.ptp(vertices_of(ground), 0)[:2], (181, 123), atol=0.01)
render(ground, "blender-gltf.png")
