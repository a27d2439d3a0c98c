#include "godot/variant.hpp"

#include <cstring>

namespace yonder::godot {
namespace {

GDExtensionInterfaceGetProcAddress lookUpInGodot = nullptr;

void wrap(GDExtensionVariantType type, void* variant, void* value) {
    static const auto wrapperOf =
        godotFunction<GDExtensionInterfaceGetVariantFromTypeConstructor>("get_variant_from_type_constructor");
    wrapperOf(type)(variant, value);
}

void unwrap(GDExtensionVariantType type, void* variant, void* value) {
    static const auto unwrapperOf =
        godotFunction<GDExtensionInterfaceGetVariantToTypeConstructor>("get_variant_to_type_constructor");
    unwrapperOf(type)(value, variant);
}

void destroy(GDExtensionVariantType type, void* value) {
    static const auto destructorOf =
        godotFunction<GDExtensionInterfaceVariantGetPtrDestructor>("variant_get_ptr_destructor");
    destructorOf(type)(value);
}

void copyVariant(void* to, const void* from) {
    static const auto copy = godotFunction<GDExtensionInterfaceVariantNewCopy>("variant_new_copy");
    copy(to, from);
}

}  // namespace

void connectToGodot(GDExtensionInterfaceGetProcAddress lookUp) {
    lookUpInGodot = lookUp;
}

GDExtensionInterfaceFunctionPtr addressOf(const char* name) {
    return lookUpInGodot(name);
}

Text::Text(GDExtensionVariantType type, const char* letters) : type_(type) {
    static const auto newString =
        godotFunction<GDExtensionInterfaceStringNewWithUtf8Chars>("string_new_with_utf8_chars");
    static const auto newName =
        godotFunction<GDExtensionInterfaceStringNameNewWithLatin1Chars>("string_name_new_with_latin1_chars");
    type == GDEXTENSION_VARIANT_TYPE_STRING ? newString(&opaque_, letters) : newName(&opaque_, letters, 0);
}

Text::~Text() {
    destroy(type_, &opaque_);
}

Variant::Variant(std::int64_t whole) {
    wrap(GDEXTENSION_VARIANT_TYPE_INT, &opaque_, &whole);
}

Variant::Variant(double real) {
    wrap(GDEXTENSION_VARIANT_TYPE_FLOAT, &opaque_, &real);
}

Variant::Variant(const char* utf8) {
    wrap(GDEXTENSION_VARIANT_TYPE_STRING, &opaque_, Text::string(utf8).handle());
}

Variant::Variant(std::span<const std::byte> bytes) {
    static const auto elementOf =
        godotFunction<GDExtensionInterfacePackedByteArrayOperatorIndex>("packed_byte_array_operator_index");
    constexpr GDExtensionVariantType kType = GDEXTENSION_VARIANT_TYPE_PACKED_BYTE_ARRAY;
    std::array<void*, 2> packed{};
    {
        // `packed` must be the array's only holder when it is written to, or Godot would copy all the bytes first.
        Variant sized = empty(kType);
        sized.call("resize", static_cast<std::int64_t>(bytes.size()));
        unwrap(kType, &sized.opaque_, &packed);
    }
    void* const first = bytes.empty() ? nullptr : elementOf(&packed, 0);
    if (first != nullptr) std::memcpy(first, bytes.data(), bytes.size());
    wrap(kType, &opaque_, &packed);
    destroy(kType, &packed);
}

Variant::~Variant() {
    static const auto destroyVariant = godotFunction<GDExtensionInterfaceVariantDestroy>("variant_destroy");
    destroyVariant(&opaque_);
}

Variant::Variant(const Variant& other) {
    copyVariant(&opaque_, &other.opaque_);
}

Variant Variant::copyOf(GDExtensionConstVariantPtr value) {
    Variant copy;
    copyVariant(&copy.opaque_, value);
    return copy;
}

Variant Variant::empty(GDExtensionVariantType type) {
    static const auto construct = godotFunction<GDExtensionInterfaceVariantConstruct>("variant_construct");
    Variant made;
    GDExtensionCallError error{};
    construct(type, &made.opaque_, nullptr, 0, &error);
    return made;
}

Variant Variant::array(std::initializer_list<Variant> values) {
    Variant made = empty(GDEXTENSION_VARIANT_TYPE_ARRAY);
    for (const Variant& value : values) made.append(value);
    return made;
}

Variant Variant::dictionary(std::initializer_list<std::pair<const char*, Variant>> entries) {
    static const auto setKeyed = godotFunction<GDExtensionInterfaceVariantSetKeyed>("variant_set_keyed");
    Variant made = empty(GDEXTENSION_VARIANT_TYPE_DICTIONARY);
    for (const auto& [name, value] : entries) {
        const Variant key(name);
        GDExtensionBool isValid = 0;
        setKeyed(&made.opaque_, &key.opaque_, &value.opaque_, &isValid);
    }
    return made;
}

Variant Variant::object(GDExtensionObjectPtr object) {
    Variant made;
    wrap(GDEXTENSION_VARIANT_TYPE_OBJECT, &made.opaque_, &object);
    return made;
}

Variant Variant::call(const char* method, const Variant& argument) {
    static const auto callMethod = godotFunction<GDExtensionInterfaceVariantCall>("variant_call");
    const GDExtensionConstVariantPtr arguments = &argument.opaque_;
    Variant result;
    GDExtensionCallError error{};
    callMethod(&opaque_, Text::name(method).handle(), &arguments, 1, &result.opaque_, &error);
    return result;
}

std::int64_t Variant::whole() const {
    std::int64_t value = 0;
    unwrap(GDEXTENSION_VARIANT_TYPE_INT, &opaque_, &value);
    return value;
}

double Variant::real() const {
    double value = 0;
    unwrap(GDEXTENSION_VARIANT_TYPE_FLOAT, &opaque_, &value);
    return value;
}

std::string Variant::text() const {
    static const auto toUtf8 = godotFunction<GDExtensionInterfaceStringToUtf8Chars>("string_to_utf8_chars");
    void* string = nullptr;
    unwrap(GDEXTENSION_VARIANT_TYPE_STRING, &opaque_, &string);
    std::string utf8(static_cast<std::size_t>(toUtf8(&string, nullptr, 0)), '\0');
    toUtf8(&string, utf8.data(), static_cast<GDExtensionInt>(utf8.size()));
    destroy(GDEXTENSION_VARIANT_TYPE_STRING, &string);
    return utf8;
}

void Variant::moveTo(GDExtensionVariantPtr target) {
    std::memcpy(target, &opaque_, sizeof(opaque_));
    opaque_ = {};
}

}  // namespace yonder::godot
