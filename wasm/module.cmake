# The Emscripten targets: the two shipped modules, and a helper that reports their struct layouts.

set(DCL_WASM_FLAGS -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext)
# Imports are undefined symbols to the linker.
set(DCL_WASM_LINK --no-entry -sSTANDALONE_WASM -sERROR_ON_UNDEFINED_SYMBOLS=0
    -sWARN_ON_UNDEFINED_SYMBOLS=0)
set(CMAKE_EXECUTABLE_SUFFIX .wasm)
set_property(GLOBAL PROPERTY RULE_MESSAGES OFF)
set_property(GLOBAL PROPERTY TARGET_MESSAGES OFF)
include_directories(include src)

file(GLOB host_sources CONFIGURE_DEPENDS wasm/*host.c)
file(GLOB_RECURSE solver_sources src/solvers/*.c)
set(label_sources ${DCL_SOURCES} ${host_sources})
list(REMOVE_ITEM label_sources ${solver_sources})

# Each file is compiled once, for both modules. Emscripten 3.1.6 turns inlining off unless asked.
add_library(label_objects OBJECT ${label_sources})
add_library(solver_objects OBJECT ${solver_sources})
target_compile_options(label_objects PRIVATE -Oz -finline-functions ${DCL_WASM_FLAGS})
target_compile_options(solver_objects PRIVATE -Os -finline-functions ${DCL_WASM_FLAGS})

# The loops that run for every node or every place need more inlining than -Oz does. -O2 makes them
# no faster.
file(GLOB hot src/base/sort.c src/geometry/grid.c src/labels/search/*.c)
list(FILTER hot EXCLUDE REGEX "/(ranking|search|sieve)\\.c$")
foreach(name board cost fit owners plain rules)
  list(APPEND hot src/labels/select/${name}.c)
endforeach()
set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -Os)

# A module that exports the functions named in the files of LISTS. The linker drops whatever those
# do not reach.
function(add_module name)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "" "OBJECTS;LISTS")
  set(exports "")
  foreach(list IN LISTS module_LISTS)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
    file(STRINGS ${list} lines REGEX "^FUNCTION\\(")
    list(TRANSFORM lines REPLACE "^FUNCTION\\(([a-z0-9_]+)\\).*" "_\\1")
    list(APPEND exports ${lines})
  endforeach()
  list(JOIN exports "," exports)

  add_executable(${name})
  target_link_libraries(${name} PRIVATE ${module_OBJECTS})
  # At most 2 GB, so that every pointer is a positive number in JavaScript.
  target_link_options(${name} PRIVATE -O3 ${DCL_WASM_FLAGS} ${DCL_WASM_LINK}
                      -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=1MB
                      -sTOTAL_STACK=256KB -sMALLOC=emmalloc -sEXPORTED_FUNCTIONS=${exports})
endfunction()

file(GLOB all_lists CONFIGURE_DEPENDS wasm/exports/*.def)
set(label_lists ${all_lists})
list(FILTER label_lists INCLUDE REGEX "/(base|text|labels)\\.def$")
add_module(declutter OBJECTS label_objects solver_objects LISTS ${all_lists})
add_module(labels OBJECTS label_objects LISTS ${label_lists})

add_executable(layouts wasm/layouts.c)
target_link_options(layouts PRIVATE -O1 ${DCL_WASM_LINK} -sEXPORTED_FUNCTIONS=_dcl_layouts)
