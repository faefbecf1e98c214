#include "kijun/model/rule/describe.h"

#include "kijun/model/rule/wording.h"

namespace kijun {

std::string describe(const Node& node) {
    return node_wording(node).english();
}

std::string describe(const Condition& condition) {
    return rule_wording(condition).english();
}

} // namespace kijun
