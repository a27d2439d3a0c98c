#include "yonder/terrain/block.hpp"
