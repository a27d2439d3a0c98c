#pragma once

#include <gdextension_interface.h>

#include <array>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <utility>

// The small part of Godot's C interface that the add-on needs, wrapped so that its memory is managed.
namespace yonder::godot {

/// Call it before anything else here.
void connectToGodot(GDExtensionInterfaceGetProcAddress lookUp);

GDExtensionInterfaceFunctionPtr addressOf(const char* name);

/// One of Godot's functions. `Function` is its type in Godot's header.
template <class Function>
Function godotFunction(const char* name) {
    return reinterpret_cast<Function>(addressOf(name));
}

/// A String or a StringName, each of which is one pointer.
class Text {
public:
    static Text string(const char* utf8) { return {GDEXTENSION_VARIANT_TYPE_STRING, utf8}; }
    static Text name(const char* latin1) { return {GDEXTENSION_VARIANT_TYPE_STRING_NAME, latin1}; }
    ~Text();
    Text(const Text&) = delete;
    Text& operator=(const Text&) = delete;

    [[nodiscard]] void* handle() const { return &opaque_; }

private:
    Text(GDExtensionVariantType type, const char* letters);

    GDExtensionVariantType type_;
    mutable void* opaque_ = nullptr;
};

/// Any value that a script can hold.
class Variant {
public:
    Variant() = default;  // Null is all zeros.
    Variant(std::int64_t whole);
    Variant(double real);
    Variant(const char* utf8);
    explicit Variant(std::span<const std::byte> bytes);  ///< A PackedByteArray.
    ~Variant();
    Variant(const Variant& other);
    Variant& operator=(const Variant&) = delete;

    static Variant copyOf(GDExtensionConstVariantPtr value);
    static Variant array(std::initializer_list<Variant> values = {});
    static Variant dictionary(std::initializer_list<std::pair<const char*, Variant>> entries);

    static Variant object(GDExtensionObjectPtr object);

    Variant call(const char* method, const Variant& argument);
    void append(const Variant& value) { call("append", value); }

    // Each converts as a script's `int`, `float` and `str` would.
    [[nodiscard]] std::int64_t whole() const;
    [[nodiscard]] double real() const;
    [[nodiscard]] std::string text() const;

    /// Moves its value into one of Godot's variants, which must be null.
    void moveTo(GDExtensionVariantPtr target);

private:
    static Variant empty(GDExtensionVariantType type);

    mutable std::array<std::uint64_t, 3> opaque_{};
};

}  // namespace yonder::godot
