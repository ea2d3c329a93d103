# lobewise_library(NAME FOLDERS folder... [PUBLIC library...] [PRIVATE library...] [OPTIMISE flag])
#
# A static library of all sources in and below the folders, which may have wildcards. It compiles as one unit, since
# most of the time of a single file would go into the headers that all share. So private names must differ within a library.
# OPTIMISE saves compile time, and the package does without it. Call lobewise_finish() after the last library.

# Qt's own AUTOMOC has moc read all of Qt's headers for each of ours, which takes fifty times as long.
function(lobewise_moc source output)
    add_custom_command(OUTPUT ${output} COMMAND Qt6::moc ${source} -o ${output} DEPENDS ${source})
endfunction()

function(lobewise_optimise target flag)
    if(NOT LOBEWISE_FOR_PACKAGE)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${flag}>)
    endif()
endfunction()

# Of a template that several libraries use, the linker keeps the first copy that it meets. That must be the optimised one
# of the readers, and not that of a widget.
function(lobewise_program name source library)
    add_executable(${name} ${source} $<TARGET_OBJECTS:lobewise_io>)
    target_link_libraries(${name} PRIVATE ${library})
endfunction()

function(lobewise_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" OPTIMISE "FOLDERS;PUBLIC;PRIVATE")
    file(GLOB folders CONFIGURE_DEPENDS ${arg_FOLDERS})
    list(TRANSFORM folders APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM folders APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    list(FILTER files EXCLUDE REGEX "/main\\.cpp$")
    add_library(${name} STATIC ${files})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    lobewise_optimise(${name} "${arg_OPTIMISE}")
    set_target_properties(${name} PROPERTIES FILES "${files}" UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

    set(passed_on ${name})
    set(seen ${name})
    foreach(library ${arg_PUBLIC} ${arg_PRIVATE})
        get_property(theirs GLOBAL PROPERTY "passed on by ${library}")
        list(APPEND seen ${theirs})
        if(library IN_LIST arg_PUBLIC)
            list(APPEND passed_on ${theirs})
        endif()
    endforeach()
    set_property(GLOBAL PROPERTY "passed on by ${name}" ${passed_on})
    set_property(GLOBAL PROPERTY "seen by ${name}" ${seen})
    set_property(GLOBAL APPEND PROPERTY libraries ${name})

    foreach(file ${files})
        set_property(GLOBAL PROPERTY "owner of ${file}" ${name})
        file(STRINGS ${file} marked REGEX "^ +Q_OBJECT$")
        if(marked AND file MATCHES "\\.h$")
            cmake_path(GET file STEM stem)
            lobewise_moc(${file} ${CMAKE_CURRENT_BINARY_DIR}/${name}_moc_${stem}.cpp)
            target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_moc_${stem}.cpp)
        endif()
    endforeach()

    # A kernel includes itself once for each instruction set, so it stays alone. The static analyser follows included
    # sources only in a file that has this word in its name.
    get_target_property(sources ${name} SOURCES)
    list(FILTER sources EXCLUDE REGEX "_kernel\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP UnifiedSource)
endfunction()

# All libraries share one include path, and static ones meet only in the programs, so neither the compiler nor the linker
# would mind a header of a library that is not linked.
function(lobewise_check_includes library)
    get_property(seen GLOBAL PROPERTY "seen by ${library}")
    get_target_property(files ${library} FILES)
    foreach(file ${files})
        file(STRINGS ${file} headers REGEX "^#include \"")
        list(TRANSFORM headers REPLACE "^#include \"([^\"]+)\".*" "\\1")
        foreach(header ${headers})
            get_property(owner GLOBAL PROPERTY "owner of ${PROJECT_SOURCE_DIR}/${header}")
            if(owner AND NOT owner IN_LIST seen)
                message(SEND_ERROR "${file} includes ${header}, but ${library} is not linked to ${owner}")
            endif()
        endforeach()
    endforeach()
endfunction()

function(lobewise_finish)
    get_property(libraries GLOBAL PROPERTY libraries)
    foreach(library ${libraries})
        lobewise_check_includes(${library})
        # What follows from the text of the files must follow their changes.
        get_target_property(files ${library} FILES)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
    endforeach()
endfunction()
