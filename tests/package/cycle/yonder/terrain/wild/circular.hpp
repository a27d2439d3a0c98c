#include "yonder/terrain/country/country.hpp"
