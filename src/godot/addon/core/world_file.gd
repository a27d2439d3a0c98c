@tool
extends RefCounted
## A world file's text. Godot reads it, because in an exported game it lies in the pack and has no path.

const MOST_BYTES := 16 << 20
const MILLISECONDS_BETWEEN_LOOKS := 500

var path := ""
var text := ""

var _stamp := []
var _looked_at := 0


## Reads the file, and returns an error message or "". An empty path means no file, which is not an error.
func read(from: String) -> String:
	path = from
	text = ""
	_stamp = _stamp_now()
	if not path:
		return ""
	var file := FileAccess.open(path, FileAccess.READ)
	if not file:
		return "cannot read '%s': %s" % [path, error_string(FileAccess.get_open_error())]
	if file.get_length() > MOST_BYTES:
		return "'%s' is larger than a world file may be, 16 MiB" % path
	var bytes := file.get_buffer(file.get_length())
	if bytes.slice(0, 2).hex_encode() in ["fffe", "feff"]:
		text = bytes.get_string_from_utf16()
	elif bytes.has(0):
		return "'%s' is not text; give a .toml file that the viewer has saved" % path
	else:
		text = bytes.get_string_from_utf8()
	return ""


func has_changed() -> bool:
	if not path or Time.get_ticks_msec() < _looked_at + MILLISECONDS_BETWEEN_LOOKS:
		return false
	_looked_at = Time.get_ticks_msec()
	if _stamp.is_empty() or not FileAccess.file_exists(path):
		return _stamp.is_empty() and FileAccess.file_exists(path)
	# Modification times are in whole seconds, so a recently saved file is compared by its contents.
	var is_recent: bool = Time.get_unix_time_from_system() < _stamp[0] + 3
	if not is_recent and FileAccess.get_modified_time(path) == _stamp[0]:
		return false
	var before := _stamp
	_stamp = _stamp_now()
	return _stamp.slice(1) != before.slice(1)


## When it was saved, and a digest of it; or nothing if it is not there.
func _stamp_now() -> Array:
	if not path or not FileAccess.file_exists(path):
		return []
	var fits := FileAccess.get_size(path) <= MOST_BYTES
	return [FileAccess.get_modified_time(path), FileAccess.get_md5(path) if fits else ""]
