// Registers two classes with Godot. Each method of YonderNative returns {"value": ...} or {"error": text}.
#include <exception>
#include <stdexcept>

#include "godot/methods.hpp"

#ifdef _WIN32
#define YONDER_GODOT_EXPORT __declspec(dllexport)
#else
#define YONDER_GODOT_EXPORT
#endif

namespace yonder::godot {
namespace {

struct Class {
    const char *name, *base;
};
constexpr Class kNative{"YonderNative", "RefCounted"}, kPlugin{"YonderEditorPlugin", "EditorPlugin"};

GDExtensionObjectPtr create(Class kind) {
    GDExtensionObjectPtr object = godotFunction<GDExtensionInterfaceClassdbConstructObject>("classdb_construct_object")(
        Text::name(kind.base).handle());
    godotFunction<GDExtensionInterfaceObjectSetInstance>("object_set_instance")(object, Text::name(kind.name).handle(),
                                                                                new Native);
    return object;
}

/// Godot starts an extension's editor plugin without the user enabling it. All that the plugin does is in its script.
GDExtensionObjectPtr createPlugin(void*) {
    GDExtensionObjectPtr plugin = create(kPlugin);
    Variant loader = Variant::object(godotFunction<GDExtensionInterfaceGlobalGetSingleton>("global_get_singleton")(
        Text::name("ResourceLoader").handle()));
    Variant::object(plugin).call("set_script", loader.call("load", "res://addons/yonder/core/editor_plugin.gd"));
    return plugin;
}

Variant outcomeOf(const Method& method, Native& native, std::span<const GDExtensionConstVariantPtr> given) {
    try {
        if (given.size() != method.arguments)
            throw std::runtime_error(method.name + (" takes " + std::to_string(method.arguments)) + " arguments");
        Arguments arguments;
        for (const GDExtensionConstVariantPtr value : given) arguments.push_back(Variant::copyOf(value));
        return Variant::dictionary({{"value", method.run(native, arguments)}});
    } catch (const std::exception& error) {
        return Variant::dictionary({{"error", error.what()}});
    }
}

void callMethod(void* method, GDExtensionClassInstancePtr native, const GDExtensionConstVariantPtr* given,
                GDExtensionInt count, GDExtensionVariantPtr result, GDExtensionCallError* error) {
    error->error = GDEXTENSION_CALL_OK;
    outcomeOf(*static_cast<const Method*>(method), *static_cast<Native*>(native),
              {given, static_cast<std::size_t>(count)})
        .moveTo(result);
}

/// Methods are registered with variable arguments, so that Godot always passes variants and never bare values.
void registerMethod(GDExtensionClassLibraryPtr library, const Method& method) {
    const Text name = Text::name(method.name), noName = Text::name(""), noHint = Text::string("");
    GDExtensionPropertyInfo returned{
        GDEXTENSION_VARIANT_TYPE_DICTIONARY, noName.handle(), noName.handle(), 0, noHint.handle(), 0};
    GDExtensionClassMethodInfo info{};
    info.name = name.handle();
    info.method_userdata = const_cast<Method*>(&method);
    info.call_func = callMethod;
    info.method_flags = GDEXTENSION_METHOD_FLAG_NORMAL | GDEXTENSION_METHOD_FLAG_VARARG;
    info.has_return_value = 1;
    info.return_value_info = &returned;
    godotFunction<GDExtensionInterfaceClassdbRegisterExtensionClassMethod>("classdb_register_extension_class_method")(
        library, Text::name(kNative.name).handle(), &info);
}

void registerClass(GDExtensionClassLibraryPtr library, Class kind, GDExtensionClassCreateInstance creator) {
    GDExtensionClassCreationInfo2 info{};
    info.is_exposed = 1;
    info.create_instance_func = creator;
    info.free_instance_func = [](void*, GDExtensionClassInstancePtr native) { delete static_cast<Native*>(native); };
    godotFunction<GDExtensionInterfaceClassdbRegisterExtensionClass2>("classdb_register_extension_class2")(
        library, Text::name(kind.name).handle(), Text::name(kind.base).handle(), &info);
}

void unregisterClass(GDExtensionClassLibraryPtr library, Class kind) {
    godotFunction<GDExtensionInterfaceClassdbUnregisterExtensionClass>("classdb_unregister_extension_class")(
        library, Text::name(kind.name).handle());
}

void enterLevel(void* library, GDExtensionInitializationLevel level) {
    if (level == GDEXTENSION_INITIALIZATION_SCENE) {
        registerClass(library, kNative, [](void*) { return create(kNative); });
        for (const Method& method : methods()) registerMethod(library, method);
    } else if (level == GDEXTENSION_INITIALIZATION_EDITOR) {
        registerClass(library, kPlugin, createPlugin);
        godotFunction<GDExtensionInterfaceEditorAddPlugin>("editor_add_plugin")(Text::name(kPlugin.name).handle());
    }
}

void leaveLevel(void* library, GDExtensionInitializationLevel level) {
    if (level == GDEXTENSION_INITIALIZATION_SCENE) {
        unregisterClass(library, kNative);
    } else if (level == GDEXTENSION_INITIALIZATION_EDITOR) {
        godotFunction<GDExtensionInterfaceEditorRemovePlugin>("editor_remove_plugin")(
            Text::name(kPlugin.name).handle());
        unregisterClass(library, kPlugin);
    }
}

}  // namespace
}  // namespace yonder::godot

extern "C" YONDER_GODOT_EXPORT GDExtensionBool yonder_godot_start(GDExtensionInterfaceGetProcAddress lookUp,
                                                                  GDExtensionClassLibraryPtr library,
                                                                  GDExtensionInitialization* initialization) {
    using namespace yonder::godot;
    connectToGodot(lookUp);
    *initialization = {GDEXTENSION_INITIALIZATION_SCENE, library, enterLevel, leaveLevel};
    return 1;
}
