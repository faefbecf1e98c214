# What the Windows program needs beside its sources, and what of it goes into the zip.
# tools/windows/build is the command that uses this.
enable_language(RC)

foreach(program IN ITEMS kijun kijun-pdf kijun_tests)
    if(TARGET ${program})
        target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/src/kijun/os/windows/kijun.rc)
        # As much stack as on Linux: the limits on input are set for that.
        target_link_options(${program} PRIVATE -s LINKER:--stack,8388608)
    endif()
endforeach()

# See src/kijun/os/windows/long_paths.cpp.
foreach(name IN ITEMS CreateFileW DeleteFileW GetFileAttributesExW GetFileAttributesW MoveFileExW
                      RemoveDirectoryW _wchmod _wfopen _wmkdir _wopen _wstat64)
    target_link_options(libkijun INTERFACE LINKER:--wrap=__imp_${name})
endforeach()
foreach(name IN ITEMS CreateFileW DeleteFileW GetFileAttributesExW GetFileAttributesW _wclosedir
                      _wopendir _wreaddir)
    target_link_options(libkijun INTERFACE LINKER:--wrap=${name})
endforeach()
# See thread_exit.cpp, in the same folder.
target_link_options(libkijun INTERFACE LINKER:--wrap=__cxa_thread_atexit)
target_compile_definitions(libkijun PRIVATE CPPHTTPLIB_LISTEN_BACKLOG=SOMAXCONN)
target_link_libraries(kijun-pdf PRIVATE poppler freetype z)
# See helper_process.cpp, in the same folder.
target_link_options(kijun-pdf PRIVATE LINKER:--wrap=__imp_GetFullPathNameA)

install(TARGETS kijun kijun-pdf DESTINATION . COMPONENT zip)
install(FILES README.md README.ja.md CHANGELOG.md DESTINATION . COMPONENT zip)
install(DIRECTORY docs samples DESTINATION . COMPONENT zip)
# See character_maps_folder().
install(DIRECTORY $ENV{KIJUN_WINDOWS_PREFIX}/share/poppler DESTINATION share COMPONENT zip)
