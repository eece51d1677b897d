# GMP is used if pkg-config finds version 6.2 or later. GMP_CFLAGS and GMP_LIBS name another copy.
ifndef GMP
GMP := $(if $(GMP_LIBS),1,$(shell pkg-config --atleast-version=6.2 gmp 2>/dev/null && echo 1 || echo 0))
ifeq ($(GMP),0)
$(info pkg-config finds no GMP 6.2 or later (Debian: libgmp-dev), so the functions that need it are left out.)
endif
endif

ifeq ($(GMP),1)
ifndef GMP_LIBS
GMP_CFLAGS := $(shell pkg-config --cflags gmp 2>/dev/null)
GMP_LIBS := $(or $(shell pkg-config --libs gmp 2>/dev/null),-lgmp)
endif
# The crate that binds GMP compiles and runs a probe, and takes its paths only from the environment.
GMP_INCLUDEDIR := $(firstword $(patsubst -I%,%,$(filter -I%,$(GMP_CFLAGS))))
SYLVAN_GMP_LIBDIR := $(firstword $(patsubst -L%,%,$(filter -L%,$(GMP_LIBS))))
ifneq ($(GMP_INCLUDEDIR),)
export CPATH := $(GMP_INCLUDEDIR)$(addprefix :,$(CPATH))
endif
ifneq ($(SYLVAN_GMP_LIBDIR),)
export SYLVAN_GMP_LIBDIR
export LIBRARY_PATH := $(SYLVAN_GMP_LIBDIR)$(addprefix :,$(LIBRARY_PATH))
export LD_RUN_PATH := $(SYLVAN_GMP_LIBDIR)$(addprefix :,$(LD_RUN_PATH))
override GMP_LIBS += -Wl,-rpath,$(SYLVAN_GMP_LIBDIR)
endif
else
override GMP_CFLAGS :=
override GMP_LIBS :=
endif
