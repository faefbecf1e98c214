// MinGW frees a thread's `thread_local` objects before it runs their destructors, which corrupts
// the heap. The linker sends their registration here, and they are destroyed before that.
#include <pthread.h>

#include <memory>

namespace kijun {
namespace {

struct Destruction {
    void (*destroy)(void*);
    void* object;
    std::unique_ptr<Destruction> next;
};

pthread_key_t destructions;

/// A thread's keys are cleared in the order of their making, and the key of the objects' memory is
/// made at the first use of one.
[[gnu::constructor(101)]] void make_first_key() {
    pthread_key_create(&destructions, [](void* newest) {
        for (std::unique_ptr<Destruction> each(static_cast<Destruction*>(newest)); each;
             each = std::move(each->next)) {
            each->destroy(each->object);
        }
    });
}

} // namespace
} // namespace kijun

extern "C" int __wrap___cxa_thread_atexit(void (*destroy)(void*), void* object, void* /*module*/) {
    using kijun::Destruction;
    std::unique_ptr<Destruction> older(
        static_cast<Destruction*>(pthread_getspecific(kijun::destructions)));
    return pthread_setspecific(kijun::destructions,
                               new Destruction{destroy, object, std::move(older)});
}
