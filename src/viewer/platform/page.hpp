#pragma once

#include <cstdlib>
#include <memory>
#include <string>

// The functions that the program calls in the web page. They are defined in assets/web/bridge.js.
extern "C" {
enum PageFact { PageWidth, PageHeight, PagePixelRatio, PageIsHidden, PageIsFocused, PageIsOnApple };

double pageFact(PageFact which);
void pageCapture(bool captured);
void pageSetTitle(const char* title);
void pageShowPanels(bool typing, bool open);
void pageCopy(const char* text);
void pageDownload(const char* path);
void pagePickFile();
void pageRemember(const char* link, const char* state, bool isAtRisk);
void pageKeepDrawing(const char* state, int world);
void pageShowAddress();
void pageFail(const char* message);

// The caller frees what these return.
char* pageAddressText();
char* pageKeyName(int key);
}

namespace yonder {

/// Copies a text that the page has returned, and frees the original.
inline std::string takePageText(char* text) {
    return std::unique_ptr<char, void (*)(void*)>(text, std::free).get();
}

}  // namespace yonder
