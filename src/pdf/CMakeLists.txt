# kijun-pdf is a program of its own because it links poppler, which is under the GPL, and so that
# a hostile PDF can exhaust or crash only that process.
pkg_check_modules(poppler REQUIRED IMPORTED_TARGET poppler>=22.02)
find_path(POPPLER_PRIVATE_INCLUDE_DIR OutputDev.h HINTS ${poppler_INCLUDE_DIRS} REQUIRED)

add_executable(kijun-pdf main.cpp mark_device.cpp sight.cpp
    ../kijun/os/$<IF:$<BOOL:${WIN32}>,windows,posix>/helper_process.cpp)
target_include_directories(kijun-pdf PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(kijun-pdf PRIVATE PkgConfig::poppler)
# Its address space is capped, and ASan would need terabytes of it.
target_compile_options(kijun-pdf PRIVATE -fno-sanitize=all)
target_link_options(kijun-pdf PRIVATE -fno-sanitize=all)
add_dependencies(libkijun kijun-pdf)

install(TARGETS kijun-pdf RUNTIME DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/kijun)
file(RELATIVE_PATH from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/kijun)
set_property(SOURCE ${PROJECT_SOURCE_DIR}/src/kijun/formats/pdf/pdf_process.cpp TARGET_DIRECTORY libkijun
    PROPERTY COMPILE_DEFINITIONS
    KIJUN_LIBEXEC_FROM_BIN="${from_bin}" KIJUN_LIBEXEC="${CMAKE_INSTALL_FULL_LIBEXECDIR}/kijun")
