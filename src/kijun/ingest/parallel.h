// Parsing on all cores with one writer: results are made in any order and used in the given one.
#pragma once

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace kijun {

/// How many threads map_in_order uses, the caller's included.
inline std::size_t worker_count() {
    return std::clamp<std::size_t>(std::thread::hardware_concurrency(), 1, 8);
}

/// Calls `use(make(index, worker))` for each index below `count`. `make` runs on any thread, with
/// a `worker` below worker_count() that no other thread has; `use` runs on the caller's, in order.
/// At most `window` results wait at a time, which bounds the memory. An exception from either
/// stops the work and reaches the caller.
template <typename Make, typename Use>
void map_in_order(std::size_t count, std::size_t window, const Make& make, const Use& use) {
    struct Slot {
        std::optional<decltype(make(count, count))> result;
        std::exception_ptr failure;
    };
    std::vector<Slot> slots(window);
    std::mutex mutex;
    std::condition_variable changed;
    std::size_t started = 0;
    std::size_t used = 0;
    bool is_over = false;

    const auto make_next = [&](std::unique_lock<std::mutex>& lock, std::size_t worker) {
        const std::size_t index = started++;
        lock.unlock();
        Slot slot;
        try {
            slot.result.emplace(make(index, worker));
        } catch (...) {
            slot.failure = std::current_exception();
        }
        lock.lock();
        slots[index % window] = std::move(slot);
        changed.notify_all();
    };
    const auto work_until = [&](std::unique_lock<std::mutex>& lock, std::size_t worker,
                                const auto& is_done) {
        while (!is_done()) {
            if (started < count && started < used + window) {
                make_next(lock, worker);
            } else {
                changed.wait(lock);
            }
        }
    };

    // The threads end by a flag, since MinGW's libstdc++ 12.2 can sleep for ever on a stop_token.
    std::vector<std::jthread> threads;
    const auto end_work = [&] {
        const std::lock_guard lock(mutex);
        is_over = true;
        changed.notify_all();
    };
    try {
        for (std::size_t worker = 1; worker < std::min(worker_count(), count); ++worker) {
            threads.emplace_back([&, worker] {
                std::unique_lock lock(mutex);
                work_until(lock, worker, [&] { return is_over; });
            });
        }
        for (std::size_t index = 0; index < count; ++index) {
            std::unique_lock lock(mutex);
            Slot& next = slots[index % window];
            work_until(lock, 0, [&] { return next.result || next.failure; });
            Slot slot = std::exchange(next, Slot());
            ++used;
            changed.notify_all();
            lock.unlock();
            if (slot.failure) {
                std::rethrow_exception(slot.failure);
            }
            use(std::move(*slot.result));
        }
    } catch (...) {
        end_work();
        throw;
    }
    end_work();
}

} // namespace kijun
