#include <fmt/format.h>
#include <openexr.h>

#include <algorithm>
#include <functional>

#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"

namespace yonder::pictures {
namespace {

/// How likely a channel is to hold the heights; lower is better. Blender names its channels ViewLayer.Combined.R and so
/// on.
int rankOfChannel(std::string_view name) {
    if (name == "Y" || name == "R") return name == "Y" ? 0 : 1;
    if (name.ends_with(".Combined.R")) return 2;
    if (name.ends_with(".R") || name.ends_with(".Y")) return name.ends_with(".R") ? 3 : 4;
    return name == "A" || name.ends_with(".A") ? 6 : 5;
}

/// Reads one channel of the first part of an OpenEXR file, which must be stored in scan lines.
class ExrReader {
public:
    // This delegates to another constructor, so that the destructor runs if it throws.
    explicit ExrReader(std::istream& file) : ExrReader() {
        exr_context_initializer_t hooks{};
        hooks.size = sizeof hooks;
        hooks.user_data = &file;
        hooks.read_fn = read;
        hooks.size_fn = [](exr_const_context_t, void* user) -> std::int64_t {
            return clearedStream(user).seekg(0, std::ios::end).tellg();
        };
        hooks.error_handler_fn = [](exr_const_context_t, exr_result_t, const char*) {};
        check(exr_start_read(&context_, "picture", &hooks));
        exr_storage_t storage{};
        check(exr_get_storage(context_, 0, &storage));
        if (storage != EXR_STORAGE_SCANLINE) throw InputError("the EXR is tiled or deep; save it as scan lines");
        check(exr_get_data_window(context_, 0, &window_));
    }
    ~ExrReader() {
        if (context_ != nullptr) exr_finish(&context_);
    }
    ExrReader(const ExrReader&) = delete;
    ExrReader& operator=(const ExrReader&) = delete;

    [[nodiscard]] std::int64_t width() const { return std::int64_t{window_.max.x} - window_.min.x + 1; }
    [[nodiscard]] std::int64_t height() const { return std::int64_t{window_.max.y} - window_.min.y + 1; }

    void eachRow(const std::function<void(std::span<const float>)>& use) const {
        const auto columns = static_cast<std::size_t>(width());
        for (int y = window_.min.y; y <= window_.max.y;) {
            const std::vector<float> rows = chunkAt(y);
            for (std::size_t start = 0; start < rows.size(); start += columns, ++y)
                use(std::span(rows).subspan(start, columns));
        }
    }

private:
    ExrReader() = default;

    static std::istream& clearedStream(void* user) {
        static_cast<std::istream*>(user)->clear();
        return *static_cast<std::istream*>(user);
    }

    static std::int64_t read(exr_const_context_t, void* user, void* bytes, std::uint64_t size, std::uint64_t offset,
                             exr_stream_error_func_ptr_t) {
        return clearedStream(user)
            .seekg(static_cast<std::streamoff>(offset))
            .read(static_cast<char*>(bytes), static_cast<std::streamsize>(size))
            .gcount();
    }

    static void check(exr_result_t result) {
        if (result == EXR_ERR_FEATURE_NOT_IMPLEMENTED)
            throw InputError("the EXR's compression is not one that Yonder reads; save it with ZIP");
        if (result != EXR_ERR_SUCCESS) throw InputError("the EXR is damaged or cut short");
    }

    [[nodiscard]] std::vector<float> chunkAt(int y) const {
        constexpr int kMostChannels = 32;
        exr_chunk_info_t chunk{};
        check(exr_read_scanline_chunk_info(context_, 0, y, &chunk));
        struct Pipeline : exr_decode_pipeline_t {
            exr_const_context_t owner;
            ~Pipeline() { exr_decoding_destroy(owner, this); }
        } pipeline{{}, context_};
        check(exr_decoding_initialize(context_, 0, &chunk, &pipeline));
        if (pipeline.channel_count > kMostChannels)
            throw InputError(fmt::format("the EXR has more than {} channels", kMostChannels));
        // Every channel is decoded, since the library's fast paths assume that none is skipped.
        std::vector<std::vector<float>> planes(pipeline.channel_count);
        std::size_t chosen = 0;
        for (std::size_t i = 0; i < planes.size(); ++i) {
            exr_coding_channel_info_t& channel = pipeline.channels[i];
            if (channel.width != width() || channel.height != chunk.height)
                throw InputError("the EXR's channels are subsampled");
            if (rankOfChannel(channel.channel_name) < rankOfChannel(pipeline.channels[chosen].channel_name)) chosen = i;
            planes[i].resize(static_cast<std::size_t>(channel.width) * channel.height);
            channel.decode_to_ptr = reinterpret_cast<std::uint8_t*>(planes[i].data());
            channel.user_data_type = EXR_PIXEL_FLOAT;
            channel.user_pixel_stride = channel.user_bytes_per_element = sizeof(float);
            channel.user_line_stride = channel.width * channel.user_pixel_stride;
        }
        if (planes.empty() || chunk.height < 1) check(EXR_ERR_CORRUPT_CHUNK);
        check(exr_decoding_choose_default_routines(context_, 0, &pipeline));
        // A chunk that did not shrink is stored as it is, and B44 never shrinks floats. The library would unpack it
        // anyway.
        if (chunk.packed_size == chunk.unpacked_size) pipeline.decompress_fn = nullptr;
        check(exr_decoding_run(context_, 0, &pipeline));
        return std::move(planes[chosen]);
    }

    exr_context_t context_ = nullptr;
    exr_attr_box2i_t window_{};
};

}  // namespace

DecodedPicture decodeExr(std::istream& file) {
    const ExrReader reader(file);
    PictureBuilder builder(reader.width(), reader.height());
    std::vector<Sample> samples(reader.width());
    reader.eachRow([&](std::span<const float> row) {
        std::transform(row.begin(), row.end(), samples.begin(), Sample::ofNumber);
        builder.add(samples);
    });
    return builder.finish(Storage::Numbers);
}

}  // namespace yonder::pictures
