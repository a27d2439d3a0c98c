#include "yonder/exports/export.hpp"

namespace yonder {

// This stands in for the exporter in a browser, so that the page need not carry SQLite.
Written exportLuanti(const ExportJob&) {
    throw std::logic_error("parseExport refuses a folder in a browser");
}

}  // namespace yonder
