# The Emscripten targets: the shipped module, a helper that reports its struct layouts, and the two
# halves of the codec that packs its embedded copy.

set(DCL_WASM_FLAGS -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext)
# Imports are undefined symbols to the linker.
set(DCL_WASM_LINK --no-entry -sSTANDALONE_WASM -sERROR_ON_UNDEFINED_SYMBOLS=0
    -sWARN_ON_UNDEFINED_SYMBOLS=0)

file(GLOB lists CONFIGURE_DEPENDS wasm/exports/*.def)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${lists})
set(exports "")
foreach(list IN LISTS lists)
  file(STRINGS ${list} lines REGEX "^FUNCTION\\(")
  list(TRANSFORM lines REPLACE "^FUNCTION\\(([a-z0-9_]+)\\).*" "_\\1")
  list(APPEND exports ${lines})
endforeach()
list(JOIN exports "," exports)

# Code is built for size, except where the time goes.
file(GLOB hot src/base/sort.c src/geometry/grid.c src/labels/scene/gather.c
     src/labels/select/plain.c
     src/labels/select/queue_*.c src/labels/select/sieve_*.c)
set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -Os)

add_executable(declutter ${DCL_SOURCES} wasm/host.c)
# Emscripten 3.1.6 turns inlining off unless asked.
target_compile_options(declutter PRIVATE -Oz -finline-functions ${DCL_WASM_FLAGS})
# At most 2 GB, so that every pointer is a positive number in JavaScript.
target_link_options(declutter PRIVATE -O3 ${DCL_WASM_FLAGS} ${DCL_WASM_LINK}
                    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=1MB
                    -sTOTAL_STACK=256KB -sMALLOC=emmalloc
                    -sEXPORTED_FUNCTIONS=${exports})

add_executable(layouts wasm/layouts.c)
target_link_options(layouts PRIVATE -O1 ${DCL_WASM_LINK} -sEXPORTED_FUNCTIONS=_dcl_layouts)

foreach(half IN ITEMS compress unpack)
  add_executable(${half} wasm/codec/${half}.c)
  target_compile_options(${half} PRIVATE -O2 -finline-functions ${DCL_WASM_FLAGS})
  target_link_options(${half} PRIVATE -O3 ${DCL_WASM_FLAGS} ${DCL_WASM_LINK} -sINITIAL_MEMORY=4MB
                      -sTOTAL_STACK=64KB)
endforeach()
target_link_options(compress PRIVATE -sEXPORTED_FUNCTIONS=_compress_byte,_compress_end)
target_link_options(unpack PRIVATE -sEXPORTED_FUNCTIONS=_unpack_byte)

set_target_properties(declutter layouts compress unpack PROPERTIES SUFFIX .wasm)
target_include_directories(declutter PRIVATE include src)
target_include_directories(layouts PRIVATE include)
