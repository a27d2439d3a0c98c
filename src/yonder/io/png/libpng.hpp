#pragma once

#include <png.h>

#include <csetjmp>
#include <istream>

// libpng reports an error by a long jump, and an exception must not pass through its C frames. So each call is made
// from a frame that holds nothing with a destructor.
namespace yonder {

[[noreturn]] void jumpOnError(png_structp png, png_const_charp);
void ignoreWarning(png_structp, png_const_charp);

template <class Call>
bool runWithoutError(png_structp png, Call call) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    call();
    return true;
}

/// A PNG that has been read up to its pixels. Failures throw InputError, without the file's name.
class PngReader {
public:
    /// `startsAsPng` must already have read the stream's first bytes.
    explicit PngReader(std::istream& stream);
    ~PngReader() { png_destroy_read_struct(&png, &info, nullptr); }
    PngReader(const PngReader&) = delete;
    PngReader& operator=(const PngReader&) = delete;

    template <class Call>
    void guarded(Call call) const {
        if (!runWithoutError(png, call)) refuse();
    }

    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, jumpOnError, ignoreWarning);
    png_infop info = png_create_info_struct(png);

private:
    PngReader() = default;
    [[noreturn]] static void refuse();
};

}  // namespace yonder
