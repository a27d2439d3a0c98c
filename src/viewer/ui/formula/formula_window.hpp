#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/formula/code_field.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// The editor of formulas, with their sliders and pictures, the recipes, and a list of what the language has.
class FormulaWindow {
public:
    bool isOpen = false;

    /// Opens it at the formula of a group that takes one.
    void edit(std::string_view group);
    /// Opens it, ready to type in, or closes it.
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
    /// Returns how many blocks a pixel is.
    std::int64_t repaint(Explorer& explorer, ColumnPos centre);
    void drawPictures(Explorer& explorer);
    void drawRecipes(Explorer& explorer);
    void drawLanguage(const Explorer& explorer) const;

    std::string_view group_;  ///< Empty until the window is first drawn.
    ui::SideSeat seat_;
    CodeField field_;
    int zoom_ = 0;  ///< How many times the pictures' width has been doubled.
    bool showValues_ = false;
    std::vector<Shown> shown_;
};

}  // namespace yonder
