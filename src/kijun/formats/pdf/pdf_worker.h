// One running kijun-pdf, and the two ways of talking to it. It never outlives this object, nor
// this process.
#pragma once

#include <sys/types.h>

#include <string>

namespace kijun {

class PdfWorker {
public:
    /// `name` is the PDF for which it is started, for messages.
    explicit PdfWorker(const std::string& name);
    ~PdfWorker();
    PdfWorker(const PdfWorker&) = delete;
    PdfWorker& operator=(const PdfWorker&) = delete;

    /// Both are false once the program has ended.
    bool send(const void* bytes, std::size_t size) const;
    bool receive(void* bytes, std::size_t size) const;

    /// False too in a process that has only inherited it by a fork.
    bool is_running();
    /// Waits for its end, and gives the status as waitpid does.
    int wait();

private:
    class Descriptor {
    public:
        Descriptor() = default;
        Descriptor(const Descriptor&) = delete;
        Descriptor& operator=(const Descriptor&) = delete;
        ~Descriptor();

        int number = -1;
    };

    static void connect(Descriptor& ours, Descriptor& theirs);

    Descriptor channel_;
    Descriptor lifeline_;
    pid_t pid_ = 0;
};

} // namespace kijun
