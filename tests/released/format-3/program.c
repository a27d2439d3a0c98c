/* A program written against version 1.2 of the C interface. It changes only by the upgrade steps of
 * CHANGELOG.md, and must print program.out.
 * Where yonder.h says that a result may improve, only what is promised of it is printed.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <yonder/yonder.h>

#define FAR 1000000000000000000
#define COUNT(list) (sizeof(list) / sizeof *(list))
#define MEMBER(type, member) printf(#type "." #member " %d\n", (int)offsetof(type, member))

static void check(YonderStatus status) {
    if (status != YONDER_OK) exit(fprintf(stderr, "%s\n", yonder_error()));
}

static unsigned hashOf(const void* bytes, size_t size) {
    uint32_t hash = 0;
    for (size_t i = 0; i < size; ++i) hash = hash * 31 + ((const uint8_t*)bytes)[i];
    return (unsigned)hash;
}

static void showLayouts(void) {
    printf("sizes %d %d %d\n", (int)sizeof(YonderPlace), (int)sizeof(YonderView), (int)sizeof(YonderChanges));
    MEMBER(YonderPiece, level);
    MEMBER(YonderPiece, solid_quads);
    MEMBER(YonderPiece, colours);
    MEMBER(YonderPiece, indices);
    MEMBER(YonderView, distance);
    MEMBER(YonderChanges, dropped);
    MEMBER(YonderChanges, missing);
    printf("options %d %d %d %d\n", YONDER_CLOCKWISE, YONDER_OCCLUSION, YONDER_CAPS, YONDER_COLLISION);
    printf("bases %d %d %d\n", YONDER_BASIS_CELLULAR, YONDER_BASIS_CELLULAR_EDGE, YONDER_BASIS_CELLULAR_VALUE);
    for (int id = 35; id < 45; ++id) printf("block %d %s\n", id, yonder_block_name(id));
}

/* Unrounded heights show a change in the last bit of a function, which blocks would hide. */
static void showFormulas(void) {
    static const char* const formulas[] = {
        "abs(noise) - floor(noise * 9) / 20",
        "sqrt(noise)",
        "sin(noise * 40) * 0.5 + cos(noise * 4000) * 0.3",
        "min(noise, 0.1, hills) + max(noise, detail) / 3",
        "clamp(noise * 3, -0.2, 0.3) + mix(noise, hills, detail)",
        "smoothstep(0.4, -0.3, noise)",
        "if(noise > 0 and not hills >= 0 or detail < -0.2, noise, -hills)",
        "(floor(noise * 20) == 1) * 0.1 + (floor(hills * 20) != 0) * 0.2 + (detail <= 0) * 0.4",
        "terrace(noise, 0.07) + terrace(hills, 0.1, 0.6) / 4",
        "curve(noise, [[-0.5, 0.3], [0, -0.2], [0.1, 0.6], [0.7, 0.7]])",
        "min(distance(7, 9), distance(-100000, -100000), distance(1e18, -1e18)) / 2000",
        "sin(x / 70 + z / 90) * noise",
        "let share = slider(\"Share\", 0.3, 0, 1); noise * share",
        "white(30) / 2 + value(90, interpolation = linear) / 2",
        "perlin(200, octaves = 3, persistence = 0.4, lacunarity = 2.3, warp = 30, fractal = eroded)",
        "simplex(150, seed = 3, offset_x = 5, offset_z = -8, dx = noise * 90, dz = hills * 90)",
        "cellular(120)",
        "cellular_edge(120)",
        "cellular_value(120, octaves = 2)"};
    const YonderGrid grids[] = {{-300, -300, 24, 24, 27}, {-100300, -100300, 24, 24, 27}, {FAR, -FAR, 24, 24, 27}};
    float ground[24 * 24];
    YonderWorld* world = NULL;
    check(
        yonder_parse("format = 3\nranges.strength = 0\ncontinents.amplitude = 0\nrivers.width = 0\n"
                     "height.curve = [[-1, 0.1], [1, 1]]\ncliffs.amplitude = 0\ncaves.depth = 0",
                     &world));
    for (size_t i = 0; i < COUNT(formulas); ++i) {
        check(yonder_set(world, "height.formula", formulas[i]));
        for (size_t k = 0; k < COUNT(grids); ++k) {
            check(yonder_heights(world, &grids[k], 1, ground, NULL, COUNT(ground)));
            printf("%08x ", hashOf(ground, sizeof ground));
        }
        printf("%s\n", formulas[i]);
    }
    printf("status %d\n", (int)yonder_set(world, "height.formula", "noise +"));
    yonder_close(world);
}

static int countIn(const char* text, const char* word) {
    int count = 0;
    while ((text = strstr(text + 1, word)) != NULL) ++count;
    return count;
}

static void showMaps(const YonderWorld* world) {
    static const char* const exact[] = {"water", "biome", "roads", "fields"};
    static const char* const others[] = {"flow", "slope", "trees", "splat"};
    static float values[4 * 64 * 64];
    const YonderGrid grid = {-512, -512, 64, 64, 16};
    for (size_t i = 0; i < COUNT(exact); ++i) {
        check(yonder_mask(world, exact[i], &grid, 0, values, 64 * 64));
        printf("%s %08x\n", exact[i], hashOf(values, 64 * 64 * sizeof *values));
    }
    for (size_t i = 0; i < COUNT(others); ++i)
        printf("%s status %d\n", others[i], (int)yonder_mask(world, others[i], &grid, 2, values, 64 * 64));

    const YonderGrid area = {-512, -512, 1024, 1024, 1};
    char* text = NULL;
    check(yonder_features(world, "house,road", &area, 0, &text));
    printf("houses %d, with roads %d\n", countIn(text, "\"facing\""), countIn(text, "\"line_id\"") > 0);
    yonder_free(text);
}

static void showPlaces(const YonderWorld* world) {
    YonderPlace towns[3], feet;
    size_t found = 0;
    check(yonder_find(world, "town", 0, 0, towns, COUNT(towns), &found));
    printf("towns %d, in the drawn one %d\n", (int)found, llabs(towns[0].x) < 200 && llabs(towns[0].z) < 200);

    float yaw = 1;
    uint8_t blocks[3];
    check(yonder_spawn(world, towns, &feet, &yaw));
    const YonderBox body = {feet.x, feet.y - 1, feet.z, 1, 3, 1};
    check(yonder_blocks(world, &body, 1, blocks, 3));
    printf("on ground %d, with room %d, yaw %d\n", blocks[0] > 1, blocks[1] == 0 && blocks[2] == 0, (int)yaw);
}

static void showPieces(const YonderWorld* world) {
    const uint32_t options[] = {0, YONDER_CLOCKWISE | YONDER_OCCLUSION | YONDER_CAPS, YONDER_COLLISION};
    YonderChunk chunk = {-1, 0, 2, 1};
    int64_t lowest = 0, highest = 0;
    check(yonder_chunk_range(world, &chunk, &lowest, &highest));
    for (size_t i = 0; i < COUNT(options); ++i) {
        size_t quads = 0;
        int placed = 1;
        for (chunk.y = lowest; chunk.y <= highest; ++chunk.y) {
            YonderPiece* piece = NULL;
            check(yonder_piece(world, &chunk, options[i], &piece));
            quads += piece->solid_quads;
            placed &= piece->corner.x == -124 && piece->corner.y == chunk.y * 124 && piece->level == 1;
            yonder_free(piece);
        }
        printf("options %d: with quads %d, placed %d\n", (int)options[i], quads > 0, placed);
    }

    const YonderView view = {{0, 200, 0}, 90, 256, 32};
    YonderStream* stream = NULL;
    YonderChanges changes;
    size_t shown = 0;
    check(yonder_stream_open(1, YONDER_CLOCKWISE, 1000000, &stream));
    do {
        check(yonder_stream_update(stream, world, &view, &changes));
        shown += changes.added_count - changes.dropped_count;
    } while (changes.missing > 0);
    printf("streamed %d\n", shown > 0);
    yonder_stream_close(stream);
}

int main(void) {
    showLayouts();
    showFormulas();
    YonderWorld* world = NULL;
    check(yonder_open("crescent", &world));
    check(yonder_set(world, "settlements.enabled", "false"));
    check(yonder_set(
        world, "sketch.strokes",
        "plain,4000,0,0.river,200,-300,-900,700,600,200,2400.old-road,100,0,0,900,-300.old-village,420,0,0"));
    showMaps(world);
    showPlaces(world);
    showPieces(world);
    yonder_close(world);
    return 0;
}
