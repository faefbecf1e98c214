// Has a PDF read by kijun-pdf, and takes its pages as they come. Starting that program costs many
// times what a page does, so one that has read a file without a fault waits for the next. Whatever
// goes wrong in it becomes an InputError here, for that file alone.
#pragma once

#include "kijun/formats/pdf/pdf_marks.h"

#include <functional>
#include <string>
#include <string_view>

namespace kijun {

/// `visit` gets each page in order, and how many there are.
void for_each_pdf_page(std::string_view bytes, const std::string& name,
                       const std::function<void(const PdfPage&, int)>& visit);

/// For a status other than `done`.
[[noreturn]] void refuse_pdf(PdfStatus status, const std::string& name, int pages_read);

} // namespace kijun
