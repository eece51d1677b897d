/* Generated from Cargo.toml. Do not edit. */

#define SYLVAN_RS_VERSION "0.1.0"
#define SYLVAN_RS_VERSION_MAJOR 0
#define SYLVAN_RS_VERSION_MINOR 1
#define SYLVAN_RS_VERSION_PATCH 0
