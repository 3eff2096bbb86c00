# A library for each layer, which can include only its own headers and those of what it links.

# Sets `variable` to the C++ files under the given folders.
function(recto_glob variable)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Headers are named from the project's root, which as an include path would show every layer to
# every other. So each gets a root of its own, with a link to its folder alone.
function(recto_expose_headers target folder)
    set(root ${PROJECT_BINARY_DIR}/layers/${target})
    cmake_path(GET folder PARENT_PATH parent)
    file(MAKE_DIRECTORY ${root}/${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC RESULT failure)
    if(failure)
        message(WARNING "Without symbolic links, the build does not check the layers: ${failure}")
        set(root ${PROJECT_SOURCE_DIR})
    endif()
    target_include_directories(${target} PUBLIC ${root})
endfunction()

# Makes recto_NAME of core/NAME. The other arguments go to target_link_libraries().
function(recto_layer folder)
    cmake_path(GET folder FILENAME name)
    recto_glob(sources ${folder})
    add_library(recto_${name} STATIC ${sources})
    recto_expose_headers(recto_${name} ${folder})
    target_link_libraries(recto_${name} ${ARGN})
    if(name STREQUAL base)
        target_precompile_headers(recto_base PRIVATE cmake/precompiled-core.h)
    else()
        target_precompile_headers(recto_${name} REUSE_FROM recto_base)
    endif()
endfunction()
