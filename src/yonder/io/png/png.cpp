#include "yonder/io/png/png.hpp"

#include <array>
#include <span>

#include "yonder/error.hpp"
#include "yonder/io/png/libpng.hpp"

namespace yonder {
namespace {

constexpr std::string_view kWorldKeyword = "Yonder world";

}  // namespace

template <class Call>
void PngWriter::guarded(Call call) {
    if (runWithoutError(png_, call)) return;
    png_destroy_write_struct(&png_, &info_);
    if (failure_) std::rethrow_exception(failure_);
    throw EnvironmentError("the PNG encoder failed");
}

PngWriter::PngWriter(OutputFile& file, int width, int height, Format format, const std::string& world)
    : file_(file),
      png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, jumpOnError, ignoreWarning)),
      info_(png_create_info_struct(png_)) {
    if (info_ == nullptr) throw std::bad_alloc();
    const auto write = [](png_structp png, png_bytep bytes, std::size_t count) {
        auto* self = static_cast<PngWriter*>(png_get_io_ptr(png));
        try {
            self->file_.write({reinterpret_cast<const char*>(bytes), count});
            return;
        } catch (...) {
            self->failure_ = std::current_exception();
        }
        png_error(png, "");
    };
    static constexpr std::array kColourTypes{PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GRAY,
                                             PNG_COLOR_TYPE_RGBA};
    const bool deep = format == Format::Grey16;
    guarded([&] {
        png_set_write_fn(png_, this, write, [](png_structp) {});
        png_set_IHDR(png_, info_, width, height, deep ? 16 : 8, kColourTypes[static_cast<std::size_t>(format)],
                     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        // Deflate runs on one thread, and has to keep up with generation on all of them.
        png_set_compression_level(png_, deep ? 1 : 4);
        if (deep) png_set_filter(png_, 0, PNG_FILTER_UP);
        png_text text{};
        text.compression = PNG_ITXT_COMPRESSION_zTXt;
        text.key = const_cast<char*>(kWorldKeyword.data());
        text.text = const_cast<char*>(world.c_str());
        if (!world.empty()) png_set_text(png_, info_, &text, 1);
        png_write_info(png_, info_);
        if (deep) png_set_swap(png_);
    });
}

PngWriter::~PngWriter() {
    png_destroy_write_struct(&png_, &info_);
}

void PngWriter::writeRow(const void* row) {
    guarded([&] { png_write_row(png_, static_cast<png_const_bytep>(row)); });
}

void PngWriter::finish() {
    guarded([&] { png_write_end(png_, nullptr); });
}

void savePng(const std::filesystem::path& path, const Image& image, const std::string& world) {
    OutputFile file(path);
    PngWriter png(file, image.width, image.height, PngWriter::Format::Rgb8, world);
    for (int y = 0; y < image.height; ++y) png.writeRow(&image.at(0, y));
    png.finish();
    file.commit();
}

bool startsAsPng(std::istream& stream) {
    std::array<png_byte, 8> signature{};
    return stream.read(reinterpret_cast<char*>(signature.data()), signature.size()) &&
           png_sig_cmp(signature.data(), 0, signature.size()) == 0;
}

std::optional<std::string> readPngWorld(std::istream& stream) {
    const PngReader reader(stream);
    png_textp texts = nullptr;
    const int count = png_get_text(reader.png, reader.info, &texts, nullptr);
    for (const png_text& text : std::span(texts, count)) {
        if (text.key == kWorldKeyword) return text.text;
    }
    return std::nullopt;
}

}  // namespace yonder
