/* CMake makes a library only of sources. The code is in the object that cargo has built. */
typedef int sylvan_rs_nothing;
