#include "yonder/io/png/libpng.hpp"

#include "yonder/error.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {
namespace {

/// Reads for libpng. That allocates as many bytes as a chunk claims to have, so a chunk header that claims too many is
/// refused here.
void readBytes(png_structp png, png_bytep bytes, std::size_t count) {
    auto* source = static_cast<std::istream*>(png_get_io_ptr(png));
    if (!source->read(reinterpret_cast<char*>(bytes), static_cast<std::streamsize>(count))) png_error(png, "");
    if ((png_get_io_state(png) & PNG_IO_MASK_LOC) != PNG_IO_CHUNK_HDR) return;
    // Pixel data is read in pieces.
    const bool isPixels = std::string_view(reinterpret_cast<const char*>(bytes) + 4, 4) == "IDAT";
    if (!isPixels && png_get_uint_32(bytes) > kMaxWorldBytes) png_error(png, "");
}

}  // namespace

void jumpOnError(png_structp png, png_const_charp) {
    png_longjmp(png, 1);
}

void ignoreWarning(png_structp, png_const_charp) {}

// This delegates to another constructor, so that the destructor runs if it throws.
PngReader::PngReader(std::istream& stream) : PngReader() {
    if (info == nullptr) throw std::bad_alloc();
    guarded([&] {
        png_set_read_fn(png, &stream, readBytes);
        png_set_sig_bytes(png, 8);
        png_set_chunk_malloc_max(png, kMaxWorldBytes + kLongText);
        png_set_chunk_cache_max(png, 64);
        png_read_info(png, info);
    });
}

void PngReader::refuse() {
    throw InputError("the PNG is damaged or cut short");
}

}  // namespace yonder
