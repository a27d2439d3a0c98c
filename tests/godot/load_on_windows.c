/* Godot for Windows is not packaged, so this loads the add-on's DLL in its place, and streams a view through it. */
#include <windows.h>

#include "yonder/yonder.h"

#define FROM_DLL(name) ((__typeof__(&name))(void*)GetProcAddress(library, #name))

int main(void) {
    HMODULE library = LoadLibraryA("yonder_godot.dll");
    if (library == NULL || GetProcAddress(library, "yonder_godot_start") == NULL) return 1;
    YonderWorld* world = NULL;
    YonderStream* stream = NULL;
    YonderView view = {{0, 0, 0}, 0, 2000, 16};
    if (FROM_DLL(yonder_open)("homelands", &world) != YONDER_OK ||
        FROM_DLL(yonder_spawn)(world, NULL, &view.eye, &view.yaw) != YONDER_OK ||
        FROM_DLL(yonder_stream_open)(2, YONDER_CLOCKWISE, 4000000, &stream) != YONDER_OK)
        return 2;
    YonderChanges changes;
    size_t pieces = 0;
    do {
        if (FROM_DLL(yonder_stream_update)(stream, world, &view, &changes) != YONDER_OK) return 3;
        pieces += changes.added_count - changes.dropped_count;
        Sleep(1);
    } while (changes.missing > 0);
    FROM_DLL(yonder_stream_close)(stream);
    FROM_DLL(yonder_close)(world);
    return pieces > 50 ? 0 : 4;
}
