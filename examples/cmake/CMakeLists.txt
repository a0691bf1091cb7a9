# A program built against the installed library.

cmake_minimum_required(VERSION 3.16)
project(labels C)

find_package(declutter 0.1 REQUIRED)

add_executable(labels main.c)
target_link_libraries(labels PRIVATE declutter::declutter)
