# Defines sylvan::sylvan and lace::lace, as `cmake --install` has installed them.
include("${CMAKE_CURRENT_LIST_DIR}/sylvan-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/lace-targets.cmake")
