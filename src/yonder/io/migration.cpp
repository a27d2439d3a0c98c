#include "yonder/io/migration.hpp"

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/terrain/parameters/seed_rule.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {

std::string migratedSeed(std::string_view text) {
    text = trim(text);
    const bool meansTheSame = isSeedNumber(text) || (isUtf8(text) && cleanSeedText(text) == text);
    return meansTheSame ? std::string(text) : std::to_string(hashOfText(text));
}

}  // namespace yonder
