@tool
extends EditorPlugin
## Puts world files into an exported game, which Godot would leave them out of. The library starts this, so that
## nobody has to enable it.


class Packer:
	extends EditorExportPlugin

	var _packed: PackedStringArray

	func _get_name() -> String:
		return "Yonder"

	func _export_begin(_features: PackedStringArray, _is_debug: bool, _path: String, _flags: int) -> void:
		_packed.clear()
		_pack_folder("res://")

	func _export_file(path: String, _type: String, _features: PackedStringArray) -> void:
		if path in _packed:
			skip()

	func _pack_folder(folder: String) -> void:
		if FileAccess.file_exists(folder.path_join(".gdignore")):
			return
		for file in DirAccess.get_files_at(folder):
			var path := folder.path_join(file)
			if file.get_extension().to_lower() == "toml" and _is_a_world(path):
				add_file(path, FileAccess.get_file_as_bytes(path), false)
				_packed.append(path)
		for inner in DirAccess.get_directories_at(folder):
			if not inner.begins_with("."):
				_pack_folder(folder.path_join(inner))

	## Other tools' files must stay out of the game.
	static func _is_a_world(path: String) -> bool:
		var file := preload("world_file.gd").new()
		return not file.read(path) and file.text and preload("world.gd").new().open("", file, "")


var _packer := Packer.new()


func _enter_tree() -> void:
	add_export_plugin(_packer)


func _exit_tree() -> void:
	remove_export_plugin(_packer)
