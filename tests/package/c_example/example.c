/* Writes the blocks of a box to a file. Usage: example WORLD SEED X Y Z SIZE_X SIZE_Y SIZE_Z THREADS FILE */
#include <stdio.h>
#include <stdlib.h>
#include <yonder/yonder.h>

static void check(YonderStatus status) {
    if (status == YONDER_OK) return;
    fprintf(stderr, "%s\n", yonder_error());
    exit(status);
}

int main(int argc, char** argv) {
    if (argc != 11) return 2;
    YonderWorld* world = NULL;
    check(yonder_open(argv[1], &world));
    check(yonder_set(world, "seed", argv[2]));

    /* A slab at a time, through one buffer. Each call surveys its area anew, so thin slabs are slow. */
    YonderBox slab = {atoll(argv[3]), atoll(argv[4]),        atoll(argv[5]),
                      atoi(argv[6]),  2 * YONDER_CHUNK_SIZE, atoi(argv[8])};
    const size_t layer = (size_t)slab.size_x * slab.size_z, capacity = layer * slab.size_y;
    uint8_t* blocks = malloc(capacity);
    FILE* file = fopen(argv[10], "wb");
    if (file == NULL) exit(3);
    for (const int64_t top = slab.y + atoi(argv[7]); slab.y < top; slab.y += slab.size_y) {
        if (slab.size_y > top - slab.y) slab.size_y = (int32_t)(top - slab.y);
        check(yonder_blocks(world, &slab, atoi(argv[9]), blocks, capacity));
        for (int32_t y = 0; y < slab.size_y; ++y) {
            if (fwrite(blocks + y * layer, 1, layer, file) != layer) exit(3);
        }
    }
    free(blocks);
    yonder_close(world);
    return fclose(file) == 0 ? 0 : 3;
}
