#include "kijun/eval/engine/truth.h"

namespace kijun {

Truths both(const Truths& a, const Truths& b) {
    return a.zip(b, [](Truth x, Truth y) { return both(x, y); });
}

Truths either(const Truths& a, const Truths& b) {
    return a.zip(b, [](Truth x, Truth y) { return either(x, y); });
}

Truths agreed(const Truths& a, const Truths& b) {
    return a.zip(b, [](Truth x, Truth y) { return agreed(x, y); });
}

} // namespace kijun
