#include "yonder/exports/export.hpp"

namespace yonder {

// So the page need not carry SQLite.
Written exportLuanti(const ExportJob&) {
    throw std::logic_error("parseExport refuses a folder in a browser");
}

}  // namespace yonder
