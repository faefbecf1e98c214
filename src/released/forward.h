// What this header declared has moved. kijun/kijun.h has all of it, under the same names.
#pragma once

#include "kijun/kijun.h"
