# What `cmake --install` and `cpack` put on a machine: the program, the library with its headers
# and a CMake package, the manual and the samples.
include(CMakePackageConfigHelpers)

install(TARGETS kijun)
install(TARGETS libkijun EXPORT kijun_targets)

# The public headers are kijun.h and those that it includes.
set(pending kijun/kijun.h)
while(pending)
    list(POP_FRONT pending header)
    if(NOT header IN_LIST public_headers)
        list(APPEND public_headers ${header})
        get_filename_component(folder ${header} DIRECTORY)
        install(FILES src/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/${header})
        file(STRINGS src/${header} included REGEX "^#include \"kijun/")
        list(TRANSFORM included REPLACE "^#include \"([^\"]+)\".*" "\\1")
        list(APPEND pending ${included})
    endif()
endwhile()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/kijun)
write_basic_package_version_file(kijun-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT kijun_targets NAMESPACE kijun:: FILE kijun-targets.cmake DESTINATION ${package_folder})
install(FILES tools/cmake/kijun-config.cmake tools/cmake/dependencies.cmake
              ${PROJECT_BINARY_DIR}/kijun-config-version.cmake
        DESTINATION ${package_folder})

install(FILES README.md README.ja.md CHANGELOG.md LICENSE TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs samples schema TYPE DOC)

# The program writes its own man page and completion scripts, from the table that parses options.
foreach(entry IN ITEMS
        "man;en;${CMAKE_INSTALL_MANDIR}/man1;kijun.1"
        "man;ja;${CMAKE_INSTALL_MANDIR}/ja/man1;kijun.1"
        "bash;en;${CMAKE_INSTALL_DATADIR}/bash-completion/completions;kijun"
        "zsh;en;${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions;_kijun"
        "fish;en;${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d;kijun.fish")
    list(POP_FRONT entry kind language folder name)
    set(output ${PROJECT_BINARY_DIR}/generated/${language}/${name})
    add_custom_command(OUTPUT ${output}
                       COMMAND kijun generate ${kind} --lang ${language} --output ${output} --replace
                       DEPENDS kijun VERBATIM)
    list(APPEND generated_files ${output})
    install(FILES ${output} DESTINATION ${folder})
endforeach()
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated/en ${PROJECT_BINARY_DIR}/generated/ja)
add_custom_target(generated_files ALL DEPENDS ${generated_files})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The kijun developers")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The character maps of Japanese PDFs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "poppler-data")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS sqlite3)
include(CPack)
