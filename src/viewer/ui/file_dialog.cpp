#include <imgui.h>

#include <algorithm>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "viewer/ui/panels.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/pictures/import.hpp"

namespace yonder {

namespace fs = std::filesystem;

namespace {

bool isListed(const fs::path& file, bool saving) {
    const std::string ending = lowerCase(textOfPath(file.extension()));
    return ending == ".toml" ||
           (!saving && std::find(kPictureEndings.begin(), kPictureEndings.end(), ending) != kPictureEndings.end());
}

}  // namespace

void FileDialog::save(Explorer& explorer) {
    if (explorer.editor.file().empty()) return askToSave(explorer);
    explorer.files.save(explorer.editor.file());
}

void FileDialog::ask(Explorer& explorer, bool saving) {
    if (!saving && desktop::pickFile()) return;
    saving_ = saving;
    name_ = !saving                          ? ""
            : explorer.editor.file().empty() ? "world.toml"
                                             : textOfPath(explorer.editor.file().filename());
    std::error_code ignored;
    enter(explorer.editor.file().empty() ? fs::current_path(ignored) : explorer.editor.file().parent_path());
    isOpen_ = true;
}

void FileDialog::enter(const fs::path& folder) {
    folder_ = folder.lexically_normal();
    entries_ = {"../"};
    std::error_code failed, ignored;
    for (fs::directory_iterator entry(folder_, failed); !failed && entry != fs::directory_iterator();
         entry.increment(failed)) {
        const std::string name = textOfPath(entry->path().filename());
        if (name.starts_with('.')) continue;
        if (entry->is_directory(ignored)) {
            entries_.push_back(name + '/');
        } else if (isListed(entry->path(), saving_)) {
            entries_.push_back(name);
        }
    }
    std::sort(entries_.begin() + 1, entries_.end(), [](const std::string& a, const std::string& b) {
        return std::pair(!a.ends_with('/'), lowerCase(a)) < std::pair(!b.ends_with('/'), lowerCase(b));
    });
}

bool FileDialog::drawListing() {
    std::string clicked;
    ImGui::BeginChild("listing", {0, em(14)});
    for (const std::string& entry : entries_) {
        ImGui::PushID(&entry);
        if (ImGui::Selectable("##entry", entry == name_, ImGuiSelectableFlags_AllowDoubleClick)) clicked = entry;
        ImGui::SameLine(em(0.3F));
        ui::text(entry, entry.ends_with('/') ? kBlue : 0);
        ImGui::PopID();
    }
    ImGui::EndChild();
    if (clicked.ends_with('/')) enter(folder_ / pathFromText(clicked));
    if (clicked.empty() || clicked.ends_with('/')) return false;
    name_ = clicked;
    return ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
}

void FileDialog::draw(Explorer& explorer) {
    if (!ui::beginWindow(saving_ ? "Save the world" : "Open a world or a picture", isOpen_, {30, 0})) return;
    const bool hasFolders = !desktop::platformTraits().inBrowser;
    ui::note(hasFolders ? textOfPath(folder_) : "Your browser will download it.");
    bool confirmed = hasFolders && drawListing();
    ui::label("Name");
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    confirmed |= ui::input("##name", name_, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);

    fs::path path = name_.starts_with("~/") ? typedPath(name_) : folder_ / pathFromText(name_);
    std::error_code ignored;
    const bool isFolder = fs::is_directory(path, ignored);
    if (saving_ && !isFolder && !path.has_extension()) path += ".toml";
    // Only the button replaces another file, and it says so.
    const bool replaces = saving_ && !isFolder && path != explorer.editor.file() && fs::exists(path, ignored);
    if (replaces) ui::text("That file exists.", kAccent);
    const char* verb = replaces ? "Replace" : saving_ ? "Save" : "Open";
    if (ui::rowButton(verb, 0, 2, !name_.empty()) || (confirmed && !replaces)) {
        if (isFolder) enter(path);
        if (!isFolder) isOpen_ = !(saving_ ? explorer.files.save(path) : explorer.open(path));
    }
    if (ui::rowButton("Cancel", 1, 2)) isOpen_ = false;
    if (!saving_ && ui::rowButton("Show unsaved worlds", 0, 1)) enter(stateFolder());
    ImGui::End();
}

}  // namespace yonder
