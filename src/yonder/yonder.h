/* Yonder's C interface, in the shared library yonder_c.
 *
 * Any thread may call any function, on the same world too; only yonder_close must come last. No exception gets out.
 * A calling thread needs 256 KiB of free stack, as does each thread that the library starts at the default size.
 * Text is UTF-8. Results go into the caller's buffers, whose `capacity` counts values and not bytes. Those whose size
 * cannot be known beforehand are allocated here, and go back to yonder_free.
 * Later versions may add functions, structs, constants and statuses, so take any status but YONDER_OK as a failure. A
 * struct's layout and a constant's value never change, and nor do a world's blocks. What may improve is the words of an
 * error, how faces are merged and coloured, a stream's choice of pieces, and which place is found or spawned at.
 * A block is a metre, Y is up, north is -Z, and the sea is at Y = 0.
 */
#ifndef YONDER_YONDER_H
#define YONDER_YONDER_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(YONDER_BUILDING_C)
#define YONDER_API __declspec(dllexport)
#else
#define YONDER_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The library's version, such as "2.0.0". */
YONDER_API const char* yonder_version(void);

/* What a function returns. */
typedef int32_t YonderStatus;
enum {
    YONDER_OK = 0,
    YONDER_TOO_SMALL = 1, /* The request is good, but a buffer has no room for it. Nothing was written there. */
    YONDER_BAD_INPUT = 2,
    YONDER_FAILED = 3 /* The machine could not do it, as when memory runs out. */
};

/* Why the calling thread's last failed call failed. The text lasts until that thread's next failure. */
YONDER_API const char* yonder_error(void);

/* Frees a result of yonder_features or yonder_piece. NULL is allowed. */
YONDER_API void yonder_free(void* result);

/* Places `step` blocks apart, from (x, z). A side is 0 to 16,384, and the step 1 to 65,536. Values run [z][x]. */
typedef struct YonderGrid {
    int64_t x, z;
    int32_t size_x, size_z;
    int64_t step;
} YonderGrid;

/* Blocks from (x, y, z) up. A side is 0 to 16,384. Values run [y][z][x]. */
typedef struct YonderBox {
    int64_t x, y, z;
    int32_t size_x, size_y, size_z;
} YonderBox;

/* Worlds. `threads` is how many to use, the caller's among them: 1 to 256, or 0 for all. It never changes a result. */

typedef struct YonderWorld YonderWorld;

/* Opens a preset, such as "highlands", or a world file. On failure, *world is NULL. */
YONDER_API YonderStatus yonder_open(const char* preset_or_path, YonderWorld** world);

/* The same, from the text of a world file. */
YONDER_API YonderStatus yonder_parse(const char* text, YonderWorld** world);

/* NULL is allowed. */
YONDER_API void yonder_close(YonderWorld* world);

/* Sets "seed", or a parameter such as "height.octaves", by the rules of a world file; or "sketch.strokes", in the short
 * form of links. A failure changes nothing. Calls that have begun on other threads finish in the old world. */
YONDER_API YonderStatus yonder_set(YonderWorld* world, const char* key, const char* value);

/* The unrounded top of the rock, without trees or buildings; and that of the water, which is the same where it is dry.
 * Either buffer may be NULL. */
YONDER_API YonderStatus yonder_heights(const YonderWorld* world, const YonderGrid* grid, int32_t threads, float* ground,
                                       float* water, size_t capacity);

YONDER_API YonderStatus yonder_biomes(const YonderWorld* world, const YonderGrid* grid, int32_t threads,
                                      uint8_t* biomes, size_t capacity);

YONDER_API YonderStatus yonder_blocks(const YonderWorld* world, const YonderBox* box, int32_t threads, uint8_t* blocks,
                                      size_t capacity);

/* The name of a built-in block or biome, such as "red_sand" or "taiga", or NULL past the last id. Ids never change, and
 * a later version may add more. */
YONDER_API const char* yonder_block_name(int32_t id);
YONDER_API const char* yonder_biome_name(int32_t id);

/* A layer of `yonder export mask`, in its own unit: "water" (depth) and "flow" (width) in blocks, "slope" in degrees,
 * "trees" and "roads" from 0 to 1, and "biome" and "fields" as ids. "splat" has four values to a place, which sum to 1:
 * grass, rock, sand and snow. */
YONDER_API YonderStatus yonder_mask(const YonderWorld* world, const char* layer, const YonderGrid* grid,
                                    int32_t threads, float* values, size_t capacity);

/* The GeoJSON of `yonder export features`, for a grid whose step is 1 and which is not empty. `kinds` is such as
 * "tree,house", or "" for all. On failure, *text is NULL. */
YONDER_API YonderStatus yonder_features(const YonderWorld* world, const char* kinds, const YonderGrid* grid,
                                        int32_t threads, char** text);

/* Places */

/* A block. */
typedef struct YonderPlace {
    int64_t x, y, z;
} YonderPlace;

/* As `yonder find`: the nearest places such as "village", "peak" or a biome, within 65,536 blocks of (x, z). It seeks
 * `capacity` of them, 1 to 1,000, and sets *found, which may be 0. */
YONDER_API YonderStatus yonder_find(const YonderWorld* world, const char* what, int64_t x, int64_t z,
                                    YonderPlace* places, size_t capacity, size_t* found);

/* The first block above dry ground that has room for a body, close to `around` on the map. With NULL, that is where
 * the viewer opens: a world file's camera, or else a place with a view. *yaw, unless NULL, is then the way to face, in
 * degrees clockwise from north, and otherwise 0. It tries ever sparser places out to 24 km; if none will do, it gives
 * the top of the ground or water where it began. */
YONDER_API YonderStatus yonder_spawn(const YonderWorld* world, const YonderPlace* around, YonderPlace* feet,
                                     float* yaw);

/* Meshes */

enum { YONDER_CHUNK_SIZE = 62 };

/* A cube of voxels that are 2^level blocks wide, 0 to 12. Its corner is at (x, y, z) * YONDER_CHUNK_SIZE * 2^level. */
typedef struct YonderChunk {
    int64_t x, y, z;
    int32_t level;
} YonderChunk;

/* The lowest and highest `y` that can have a face, among the chunks with this one's x, z and level. */
YONDER_API YonderStatus yonder_chunk_range(const YonderWorld* world, const YonderChunk* chunk, int64_t* lowest,
                                           int64_t* highest);

/* A mesh that is ready for an engine. Each quad has 4 vertices and 6 indices. Only the library makes one, so unlike
 * the other structs it may gain members at its end. */
typedef struct YonderPiece {
    uint64_t id; /* In a stream, never 0 and never used again. */
    YonderPlace corner;
    int32_t level;
    size_t quads;
    size_t solid_quads;      /* These come first, and the rest are water. */
    const float* positions;  /* 12 to a quad, in blocks from `corner`. */
    const float* normals;    /* 12 to a quad. They are for lighting: a stream's far ones lean with the slope. */
    const uint8_t* colours;  /* 16 to a quad: sRGB with the climate's tint, then 255 in the open to 0 in a corner. */
    const uint8_t* blocks;   /* 4 to a quad. */
    const uint32_t* indices; /* 6 to a quad. */
} YonderPiece;

/* Options, to be joined with |. */
enum {
    YONDER_CLOCKWISE = 1, /* Triangles turn that way from outside. */
    YONDER_OCCLUSION = 2, /* Ambient occlusion darkens corners, which takes more quads. */
    YONDER_CAPS = 4,      /* Walls close its four sides within the ground, so that no sky shows beside another level. */
    YONDER_COLLISION = 8  /* No leaves or water, and all else as stone. It goes with neither of the last two. */
};

/* Meshes one chunk. On failure, *piece is NULL. Chunks over one square of the map share most of their work, so ask for
 * them one after another. */
YONDER_API YonderStatus yonder_piece(const YonderWorld* world, const YonderChunk* chunk, uint32_t options,
                                     YonderPiece** piece);

/* Streams choose the levels around an eye as the viewer does, and make the pieces on threads of their own. Only one
 * thread at a time may use a stream. It has one eye, so a split screen takes a stream for each. */

typedef struct YonderStream YonderStream;

/* `threads` is 1 to 256, or 0 for all but one. `options` is YONDER_CLOCKWISE or 0: a stream adds caps and occlusion
 * where they show. The view goes coarser before it would pass `most_quads`, which is a million to a billion. On
 * failure, *stream is NULL. */
YONDER_API YonderStatus yonder_stream_open(int32_t threads, uint32_t options, size_t most_quads, YonderStream** stream);

/* Cancels its work, and waits for its threads to notice. NULL is allowed. */
YONDER_API void yonder_stream_close(YonderStream* stream);

typedef struct YonderView {
    YonderPlace eye;
    float yaw;      /* Degrees clockwise from north. What lies that way is made first. */
    float distance; /* 128 to 262,144 blocks. */
    float detail;   /* How wide a voxel may look, 1 to 64, in pixels of a picture 1,080 high that spans 62 degrees. */
} YonderView;

/* Show all of one update's changes in the same frame, and the land has no hole and no overlap. */
typedef struct YonderChanges {
    const YonderPiece* const* added; /* These, their arrays and the next are good until the stream's next call. */
    size_t added_count;
    const uint64_t* dropped;
    size_t dropped_count;
    size_t missing; /* About how many pieces are still to come. 0 once the view is whole. */
} YonderChanges;

/* Call it about once a frame. It does not wait for the threads, and cancels what the view no longer needs. After a
 * yonder_set, or given another world, it keeps the old land until it has the new. It needs no world between calls. */
YONDER_API YonderStatus yonder_stream_update(YonderStream* stream, const YonderWorld* world, const YonderView* view,
                                             YonderChanges* changes);

/* Noise, from -1 to 1. It needs no world. */

enum { YONDER_BASIS_WHITE, YONDER_BASIS_VALUE, YONDER_BASIS_PERLIN, YONDER_BASIS_SIMPLEX };
/* By the nearest of one point in each cell: the distance to it, that to the edge of its region, and a value for it. */
enum { YONDER_BASIS_CELLULAR = 4, YONDER_BASIS_CELLULAR_EDGE, YONDER_BASIS_CELLULAR_VALUE };
enum { YONDER_FRACTAL_FBM, YONDER_FRACTAL_BILLOW, YONDER_FRACTAL_RIDGED, YONDER_FRACTAL_ERODED };
enum { YONDER_INTERPOLATION_QUINTIC, YONDER_INTERPOLATION_LINEAR };

typedef struct YonderNoise {
    uint64_t seed;
    int32_t basis, fractal;
    int32_t octaves;       /* 1 to 16. */
    float wavelength;      /* Of the first octave, 1 to 131,072 blocks. */
    float lacunarity;      /* 1 to 4, and usually 2. */
    float persistence;     /* 0 to 1, and usually a half. */
    float warp;            /* 0 to 16,384 blocks. */
    int32_t interpolation; /* For value and Perlin noise. */
} YonderNoise;

YONDER_API YonderStatus yonder_noise_2d(const YonderNoise* noise, const YonderGrid* grid, float* values,
                                        size_t capacity);

/* Here the box's sizes count samples, `step` blocks apart. */
YONDER_API YonderStatus yonder_noise_3d(const YonderNoise* noise, const YonderBox* box, int64_t step, float* values,
                                        size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
