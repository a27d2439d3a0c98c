@tool
extends WorldEnvironment
## An afternoon's sun, sky and haze.


func _ready() -> void:
	# See materials/colour.gdshaderinc.
	var adds_in_srgb := RenderingServer.get_current_rendering_method() == "gl_compatibility"
	$Sun.light_energy = 0.75 if adds_in_srgb else 1.6
	environment.ambient_light_energy = 1.15 if adds_in_srgb else 0.6
