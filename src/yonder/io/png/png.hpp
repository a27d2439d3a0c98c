#pragma once

#include <exception>
#include <istream>
#include <optional>

#include "yonder/base/image.hpp"
#include "yonder/base/output_file.hpp"

struct png_struct_def;
struct png_info_def;

namespace yonder {

/// Writes a PNG a row at a time. Failures throw EnvironmentError.
class PngWriter {
public:
    enum class Format { Rgb8, Grey16, Grey8, Rgba8 };

    /// `world`, unless empty, goes into a text chunk.
    PngWriter(OutputFile& file, int width, int height, Format format, const std::string& world = {});
    ~PngWriter();
    PngWriter(const PngWriter&) = delete;
    PngWriter& operator=(const PngWriter&) = delete;

    /// Writes a row of Pixel, of std::uint16_t, or of bytes, as the format requires.
    void writeRow(const void* row);
    void finish();

private:
    template <class Call>
    void guarded(Call call);

    OutputFile& file_;
    png_struct_def* png_ = nullptr;
    png_info_def* info_ = nullptr;
    std::exception_ptr failure_;
};

void savePng(const std::filesystem::path& path, const Image& image, const std::string& world = {});

/// Whether the stream starts as a PNG does. It reads those first bytes.
bool startsAsPng(std::istream& stream);

/// Returns the world in a PNG's text chunk, if it has one. `startsAsPng` must already have read the first bytes. Throws
/// InputError if the PNG is damaged.
std::optional<std::string> readPngWorld(std::istream& stream);

}  // namespace yonder
