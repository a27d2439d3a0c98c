extends "check.gd"
## Flies the demo's walker over the land at 30 blocks a second, for a minute of 60 frames a second in real time.
## Meshes go to OpenGL, but nothing is drawn.

const FRAMES := 3600
const FRAME := 1e6 / 60


class Timed extends YonderTerrain:
	var microseconds := 0

	func _process(delta: float) -> void:
		microseconds -= Time.get_ticks_usec()
		super(delta)
		# Godot would put these off until it draws.
		RenderingServer.instances_cull_ray(Vector3.ZERO, Vector3.UP, get_world_3d().scenario)
		microseconds += Time.get_ticks_usec()

	func _physics_process(delta: float) -> void:
		microseconds -= Time.get_ticks_usec()
		super(delta)
		microseconds += Time.get_ticks_usec()


static func megabytes(name: String) -> float:
	var status := FileAccess.open("/proc/self/status", FileAccess.READ)
	var line := status.get_line()
	while not line.begins_with(name):
		line = status.get_line()
	return line.to_int() * 1024 / 1e6


static func spread(times: Array) -> String:
	times.sort()
	return "%.2f ms median, %.2f at 99%%, %.1f at worst" % [times[FRAMES / 2], times[FRAMES * 99 / 100], times[-1]]


func seconds_until_ready(terrain: YonderTerrain) -> float:
	var began := Time.get_ticks_usec()
	while not terrain.is_view_ready():
		await process_frame
		OS.delay_usec(int(FRAME))
	return (Time.get_ticks_usec() - began) / 1e6


func run() -> bool:
	RenderingServer.render_loop_enabled = false
	var empty := megabytes("VmRSS")
	var terrain := Timed.new()
	terrain.preset = given.terrain.preset
	root.add_child(terrain)
	var loading := await seconds_until_ready(terrain)
	var walker: CharacterBody3D = terrain.get_node("Walker")
	walker.set_physics_process(false)

	# The path is found first, and ends each second over the ground.
	var way := -walker.basis.z * 30
	var heights := range(FRAMES / 60 + 1).map(func(second: int) -> float: return terrain.water_at(way * second) + 3)
	var ours := []
	var whole := []
	for frame in FRAMES:
		var start := Time.get_ticks_usec()
		terrain.microseconds = 0
		walker.position += way / 60
		walker.position.y = lerpf(heights[frame / 60], heights[frame / 60 + 1], frame % 60 / 60.0)
		walker.velocity = way
		await process_frame
		ours.append(terrain.microseconds / 1e3)
		whole.append((Time.get_ticks_usec() - start) / 1e3)
		OS.delay_usec(maxi(int(FRAME) - (Time.get_ticks_usec() - start), 0))
	var catching_up := await seconds_until_ready(terrain)
	print("RESULT %s: loaded in %.1f s, and whole %.1f s after stopping" % [terrain.preset, loading, catching_up])
	print("RESULT   in the add-on: ", spread(ours))
	print("RESULT   whole frames:  ", spread(whole))
	print("RESULT   memory: %d MB at the peak, over the %d of an empty scene" % [megabytes("VmHWM") - empty, empty])
	return true
