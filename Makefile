# make              the libraries and the tools
# make demo         explores a built-in model
# make test         all tests, Rust and C
# make install      under PREFIX
PREFIX ?= /usr/local
PROFILE ?= release
STATS ?= 0
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g

GMP ?= $(shell pkg-config --exists gmp && echo 1 || echo 0)
FEATURES := $(if $(filter 1,$(GMP)),gmp) $(if $(filter 1,$(STATS)),stats)
OUT := $(or $(CARGO_TARGET_DIR),target)/$(PROFILE)
LIBRARY := $(OUT)/libsylvan.so
WARNINGS := -Wall -Wextra -Werror
COMPILE := $(WARNINGS) -Iinclude -pthread -DSYLVAN_STATS=$(STATS) -DHAVE_GMP=$(GMP)
LINK := -L$(OUT) -lsylvan -Wl,-rpath,$(abspath $(OUT)) -lm $(if $(filter 1,$(GMP)),-lgmp)

all: $(LIBRARY)

# Cargo knows what is out of date, and leaves the file alone if nothing is.
$(LIBRARY): FORCE
	cargo build --profile $(PROFILE) --features "$(FEATURES)"
	@ln -sf libsylvan.so $(OUT)/libsylvan.so.1

install: all
	install -d $(PREFIX)/include $(PREFIX)/lib/pkgconfig
	install -m 644 include/* $(PREFIX)/include
	install -m 644 $(OUT)/libsylvan.a $(PREFIX)/lib
	install $(LIBRARY) $(PREFIX)/lib/libsylvan.so.1
	ln -sf libsylvan.so.1 $(PREFIX)/lib/libsylvan.so
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|1.10.0|; s|@CFLAGS@||; s|@LIBS@||' packaging/sylvan.pc.in >$(PREFIX)/lib/pkgconfig/sylvan.pc

include c-tests/tests.mk

.PHONY: all install FORCE
