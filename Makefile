# make              the libraries and the tools, in target/release
# make demo         solves a Petri net
# make test         all tests
# make lint         formatting and static checks
# make bench        benchmarks
# make install      under PREFIX and LIBDIR, staged in DESTDIR if that is set; `make uninstall` undoes it
# make dist         a source archive of the last commit, which builds offline
#
# STATS=1 counts operations. GMP=0 leaves GMP out. PROFILE=quick builds sooner and runs slower.
PREFIX ?= /usr/local
LIBDIR ?= lib
PROFILE ?= release
STATS ?= 0
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g

include packaging/gmp.mk

FEATURES := $(strip $(if $(filter 1,$(GMP)),gmp) $(if $(filter 1,$(STATS)),stats))
OUT := $(or $(CARGO_TARGET_DIR),target)/$(addsuffix /,$(CARGO_BUILD_TARGET))$(PROFILE)
LIBRARY := $(OUT)/libsylvan.so
SONAME := libsylvan.so.1
WARNINGS := -Wall -Wextra -Werror
CLIENT_FLAGS := -Iinclude -pthread -DSYLVAN_STATS=$(STATS) -DHAVE_GMP=$(GMP) $(GMP_CFLAGS)
COMPILE := $(WARNINGS) $(CLIENT_FLAGS)
LINK := -L$(OUT) -lsylvan -Wl,-rpath,$(abspath $(OUT)) -lm $(GMP_LIBS)

TOOLS := $(OUT)/sylvan-reach $(OUT)/sylvan-circuit

all: $(LIBRARY) $(TOOLS)

# Cargo knows what is out of date, and leaves the file alone if nothing is.
# `sudo make install` often has no cargo, and then takes what `make` has built.
$(LIBRARY): FORCE
ifneq ($(shell command -v cargo),)
	+cargo build --locked --profile $(PROFILE) --features "standalone $(FEATURES)"
	@test -L $(OUT)/$(SONAME) || ln -s libsylvan.so $(OUT)/$(SONAME)
else
	@test -f $@ || { echo "cargo is not on the PATH: install Rust, from https://rustup.rs" >&2; exit 1; }
endif

# The same run of cargo builds the tools.
$(TOOLS): $(LIBRARY) ;

demo: $(OUT)/sylvan-reach
	$< --deadlocks tools/examples/workshop.pnml

test: test-examples

$(OUT)/queens: examples-c/queens.cpp $(wildcard include/*) | $(LIBRARY)
	$(CXX) -std=c++11 $(CXXFLAGS) $(COMPILE) $< -o $@ $(LINK)

$(OUT)/hanoi: examples-c/hanoi.c $(wildcard include/*) | $(LIBRARY)
	$(CC) -std=gnu11 $(CFLAGS) $(COMPILE) $< -o $@ $(LINK)

test-examples: $(OUT)/queens $(OUT)/hanoi $(LIBRARY)
	test "$$(echo $$($(OUT)/hanoi))" = 'states: 6561 moves: 255'
	$(OUT)/queens 8 >$(OUT)/queens.out
	grep -qx 'solutions: 92' $(OUT)/queens.out && test "$$(grep -c Q $(OUT)/queens.out)" = 8
	python3 examples-python/colouring.py $(abspath $(LIBRARY)) >$(OUT)/colouring.out
	grep -qx 'colourings: 18' $(OUT)/colouring.out && test "$$(sort -u $(OUT)/colouring.out | grep -c ^WA=)" = 18

PYTHON_SOURCES = $(shell grep -rlE '^.!/usr/bin/env python3' --exclude-dir=target --exclude-dir=.git .)

lint:
	cargo fmt --all --check
	cargo clippy -p sylvan-rs --no-default-features -- -D warnings
	cargo clippy --workspace $(if $(filter 1,$(MPI)),,--exclude sylvan-rs-mpi) --all-targets --all-features -- -D warnings
	ruff check --no-cache --line-length 120 $(PYTHON_SOURCES)
	mypy --strict --scripts-are-modules --cache-dir $(OUT)/mypy $(PYTHON_SOURCES)

clean:
	cargo clean

include packaging/install.mk

# Each of these may add prerequisites to all, test, install and uninstall.
include c-tests/tests.mk benches/bench.mk fuzz/fuzz.mk mpi/mpi.mk python/python.mk

.PHONY: all demo test test-examples lint bench clean FORCE
.DELETE_ON_ERROR:
