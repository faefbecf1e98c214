// Three-valued logic over whole series at once. Working on a column of steps keeps names, zones
// and allocation out of the inner loops, and a single moment is just a column of one.
#pragma once

#include "kijun/model/rule/condition.h"
#include "kijun/model/weather/bounds.h"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace kijun {

/// In this order, `and` is the lesser of two and `or` the greater.
enum class Truth : std::uint8_t { no, unknown, yes };

constexpr Truth truth_of(bool value) {
    return value ? Truth::yes : Truth::no;
}
constexpr Truth both(Truth a, Truth b) {
    return std::min(a, b);
}
constexpr Truth either(Truth a, Truth b) {
    return std::max(a, b);
}
/// What holds whichever of two cases is the real one.
constexpr Truth agreed(Truth a, Truth b) {
    return a == b ? a : Truth::unknown;
}

/// Yes if every value within the bounds passes, and no if none does.
constexpr Truth compare(Bounds value, Op op, double threshold) {
    const bool rising = is_lower_bound(op);
    const bool strict = op == Op::above || op == Op::below;
    const double worst = rising ? value.low - threshold : threshold - value.high;
    const double best = rising ? value.high - threshold : threshold - value.low;
    if (strict ? worst > 0 : worst >= 0) {
        return Truth::yes;
    }
    return (strict ? best > 0 : best >= 0) ? Truth::unknown : Truth::no;
}

/// One value for each step, or a single one that stands for all.
template <typename Value>
class Steps {
public:
    explicit Steps(Value constant = {}) : values_{constant} {}
    /// `values` is not empty.
    explicit Steps(std::vector<Value> values) : values_(std::move(values)) {}

    /// 1 for a constant.
    std::size_t size() const { return values_.size(); }
    Value operator[](std::size_t step) const { return values_[values_.size() == 1 ? 0 : step]; }
    bool contains(Value value) const { return std::ranges::find(values_, value) != values_.end(); }

    template <typename Function>
    auto map(Function function) const {
        std::vector<decltype(function(values_[0]))> results(size());
        std::ranges::transform(values_, results.begin(), function);
        return Steps<typename decltype(results)::value_type>(std::move(results));
    }

    /// `function` of this and the other's value, step by step.
    template <typename Function>
    Steps zip(const Steps& other, Function function) const {
        if (other.size() == 1) {
            return map([&, b = other[0]](Value a) { return function(a, b); });
        }
        if (size() == 1) {
            return other.map([&, a = values_[0]](Value b) { return function(a, b); });
        }
        std::vector<Value> results(size());
        std::ranges::transform(values_, other.values_, results.begin(), function);
        return Steps(std::move(results));
    }

private:
    std::vector<Value> values_;
};

using Truths = Steps<Truth>;
/// An input through time. Yes is 1 and no is 0.
using Signal = Steps<Bounds>;

Truths both(const Truths& a, const Truths& b);
Truths either(const Truths& a, const Truths& b);
Truths agreed(const Truths& a, const Truths& b);

} // namespace kijun
