# kijun_embed(TARGET FUNCTION FILE...) compiles files into TARGET, as the definition of
# `std::span<const EmbeddedFile> kijun::FUNCTION()` (see kijun/base/embedded.h).
function(kijun_embed target function)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp)
    add_custom_command(
        OUTPUT ${output}
        COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DOUTPUT=${output} "-DFILES=${ARGN}"
                -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        VERBATIM)
    target_sources(${target} PRIVATE ${output})
endfunction()

if(CMAKE_SCRIPT_MODE_FILE)
    set(entries "")
    foreach(path IN LISTS FILES)
        get_filename_component(name ${path} NAME)
        file(SIZE ${path} size)
        file(READ ${path} hex HEX)
        string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
        string(APPEND entries "    {\"${name}\", {\"${bytes}\", ${size}}},\n")
    endforeach()
    file(WRITE ${OUTPUT} "#include \"kijun/base/embedded.h\"\n"
        "#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n"
        "namespace kijun {\nstd::span<const EmbeddedFile> ${FUNCTION}() {\n"
        "  static constexpr EmbeddedFile files[] = {\n${entries}  };\n  return files;\n}\n}\n")
endif()
