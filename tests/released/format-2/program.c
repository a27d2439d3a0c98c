/* A program written against the first release of the C interface. It changes only by the upgrade steps of
 * CHANGELOG.md, and must print program.out.
 * The sizes and offsets are for programs that are not compiled again, or that declare the structs in another language.
 */
#include <stdio.h>
#include <stdlib.h>
#include <yonder/yonder.h>

static void check(YonderStatus status) {
    if (status != YONDER_OK) exit(fprintf(stderr, "%s\n", yonder_error()));
}

static void show(const char* name, const void* bytes, size_t size) {
    uint32_t hash = 0;
    for (size_t i = 0; i < size; ++i) hash = hash * 31 + ((const uint8_t*)bytes)[i];
    printf("%s %08x\n", name, (unsigned)hash);
}

#define LAYOUT(type, last) printf(#type " %d %d\n", (int)sizeof(type), (int)offsetof(type, last))

int main(void) {
    static float ground[40 * 30], water[40 * 30];
    static uint8_t ids[40 * 50 * 30];
    LAYOUT(YonderGrid, step);
    LAYOUT(YonderBox, size_z);
    LAYOUT(YonderChunk, level);
    LAYOUT(YonderNoise, interpolation);

    YonderWorld* world = NULL;
    printf("status %d\n", (int)yonder_parse("sed = 1", &world));
    check(yonder_open("highlands", &world));
    check(yonder_set(world, "drainage.rain", "1.25"));
    const YonderGrid grid = {12500, 17900, 40, 30, 20};
    check(yonder_heights(world, &grid, 0, ground, water, 1200));
    show("ground", ground, sizeof ground);
    show("water", water, sizeof water);
    check(yonder_biomes(world, &grid, 1, ids, 1200));
    show(yonder_biome_name(ids[0]), ids, 1200);
    const YonderBox box = {12900, 110, 18070, 40, 50, 30};
    check(yonder_blocks(world, &box, 2, ids, sizeof ids));
    show(yonder_block_name(ids[0]), ids, sizeof ids);

    /* How faces are merged may change. */
    const YonderChunk chunk = {208, 2, 291, 0};
    YonderPiece* piece = NULL;
    check(yonder_piece(world, &chunk, 0, &piece));
    printf("with quads %d\n", piece->solid_quads > 0);
    yonder_free(piece);
    yonder_close(world);

    YonderNoise noise = {7, YONDER_BASIS_SIMPLEX,        YONDER_FRACTAL_RIDGED, 3, 50, 2.5F, 0.4F,
                         9, YONDER_INTERPOLATION_QUINTIC};
    check(yonder_noise_2d(&noise, &grid, ground, 1200));
    show("noise", ground, sizeof ground);
    noise.basis = YONDER_BASIS_PERLIN;
    noise.interpolation = YONDER_INTERPOLATION_LINEAR;
    const YonderBox samples = {-5, 6, 7, 10, 12, 10};
    check(yonder_noise_3d(&noise, &samples, 3, ground, 1200));
    show("noise", ground, sizeof ground);
    return 0;
}
