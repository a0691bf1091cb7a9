# Installs the library and its headers, with the files that find_package(declutter) reads.

include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/declutter)
set(version_file ${PROJECT_BINARY_DIR}/declutterConfigVersion.cmake)

install(TARGETS declutter EXPORT declutter INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT declutter NAMESPACE declutter:: FILE declutterConfig.cmake
        DESTINATION ${package_dir})

# A program keeps compiling with every later release.
write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion)
install(FILES ${version_file} DESTINATION ${package_dir})
