#include "kijun/model/change/reach.h"

#include <array>

namespace kijun {

std::string_view Reach::name() const {
    constexpr std::array<std::string_view, 5> names = {"", "", "sooner", "later", "mixed"};
    return names.at(static_cast<std::size_t>(relation));
}

} // namespace kijun
