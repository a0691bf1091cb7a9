# Builds the command if it is asked for, or by default if its dependencies are there.

find_package(cJSON QUIET)
find_package(ICU QUIET COMPONENTS uc data)

set(missing "the declutter command needs cJSON and ICU (on Debian: libcjson-dev libicu-dev)")
if(cJSON_FOUND AND ICU_FOUND)
  add_subdirectory(src/cli)
elseif(DCL_COMMAND STREQUAL "AUTO")
  message(NOTICE "Building the library alone: ${missing}")
else()
  message(FATAL_ERROR "DCL_COMMAND is on, but ${missing}")
endif()
