#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/formula/code_field.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// The formula editor. It also shows a formula's sliders and previews, the recipes, and a reference to the language.
class FormulaWindow {
public:
    bool isOpen = false;

    /// Opens the window at the formula of a group, which must be one that takes a formula.
    void edit(std::string_view group);
    /// Opens the window with the text field focused, or closes it if it is open.
    void toggleToWrite();
    void draw(Explorer& explorer);

private:
    struct Shown {
        LetPicture let;
        ui::Picture picture;
    };

    void chooseGroup(Explorer& explorer);
    void drawState(Explorer& explorer) const;
    void drawSliders(Explorer& explorer) const;
    /// Requests new previews and collects finished ones. Returns how many blocks a pixel covers.
    std::int64_t repaint(Explorer& explorer, ColumnPos centre);
    void drawPictures(Explorer& explorer);
    void drawRecipes(Explorer& explorer);
    void drawLanguage(const Explorer& explorer) const;

    std::string_view group_;  ///< Empty until the window is first drawn.
    ui::SideDock dock_;
    CodeField field_;
    int zoom_ = 0;  ///< How many times the pictures' width has been doubled.
    bool showValues_ = false;
    std::vector<Shown> shown_;
};

}  // namespace yonder
