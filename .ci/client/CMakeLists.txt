cmake_minimum_required(VERSION 3.14)
project(client C)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(sylvan GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${COMMIT}")
  FetchContent_MakeAvailable(sylvan)
else()
  find_package(lace 1.4 REQUIRED)
  find_package(sylvan 1.8 REQUIRED)
endif()

add_executable(client main.c)
target_link_libraries(client sylvan::sylvan lace::lace)
