#include "kijun/eval/engine/duration.h"

namespace kijun {

bool can_count(const Lasting& lasting, const Timeline& timeline) {
    return lasting.count && timeline.kind != Timeline::Kind::moment &&
           (lasting.unit == Lasting::Unit::days || 60 % timeline.step == 0);
}

Truths held_before(const Truths& condition, const Lasting& lasting, const Timeline& timeline) {
    const bool by_day = lasting.unit == Lasting::Unit::days;
    const long long needed =
        1LL * lasting.count.value_or(1) * (by_day ? 1 : 60 / timeline.step) - 1;
    long long certain = 0;
    long long possible = needed;
    std::vector<Truth> truths;
    truths.reserve(timeline.size);
    while (truths.size() < timeline.size) {
        const std::size_t begin = truths.size();
        const std::size_t end = by_day ? timeline.end_of_day(begin) : begin + 1;
        truths.resize(end, agreed(truth_of(certain >= needed), truth_of(possible >= needed)));
        Truth held = Truth::no;
        for (std::size_t i = begin; i < end; ++i) {
            held = either(held, condition[i]);
        }
        certain = held == Truth::yes ? certain + 1 : 0;
        possible = held == Truth::no ? 0 : possible + 1;
    }
    return Truths(std::move(truths));
}

} // namespace kijun
