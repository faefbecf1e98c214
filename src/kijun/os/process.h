// Another program as a helper of this one, which can be trusted neither to end nor to keep within
// its memory. It is told things on its standard input, and answers on its standard output.
#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string_view>

namespace kijun {

/// The child never outlives this object, nor this process, however that ends. It inherits no open
/// file, and what it writes to its standard error is dropped.
class ChildProcess {
public:
    /// It can have no more than `most_memory` bytes. Throws std::system_error.
    ChildProcess(const std::filesystem::path& program, std::size_t most_memory);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// Each waits until all the bytes have passed, and is false once the child has ended.
    bool send(const void* bytes, std::size_t size) const;
    bool receive(void* bytes, std::size_t size) const;

    bool is_running();
    /// Waits for its end, and gives its exit status; nothing if it crashed or was killed.
    std::optional<int> wait();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The folder of the running program; empty if it cannot be told.
std::filesystem::path own_program_folder();

/// The name that a program's file has on this system.
std::filesystem::path program_file_name(std::string_view program);

/// The processor time that the calling thread has used.
double thread_seconds();

} // namespace kijun
