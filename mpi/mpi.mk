# The cluster version: libsylvan_mpi and sylvan-reach-mpi. MPI=0 leaves it out, and MPI=1 insists on it.
# Otherwise it is made if it builds, which takes a libclang that can read MPI's header.
ifndef MPI
MPI := $(if $(shell command -v $(or $(MPICC),mpicc)),try,0)
ifeq ($(MPI),0)
$(info mpicc is missing (Debian: libopenmpi-dev and libclang-dev), so sylvan-reach-mpi is left out.)
endif
endif

MPI_LIBRARY := $(OUT)/libsylvan_mpi.so
MPI_TESTS := $(patsubst %.c,$(OUT)/%,$(wildcard mpi/tests/*.c))

ifeq ($(MPI),1)
all: $(MPI_LIBRARY)
test: test-mpi
install: install-mpi
else ifeq ($(MPI),try)
all: try-mpi
test install: %: %-mpi-if-built
endif
uninstall: uninstall-mpi

try-mpi:
	@mkdir -p $(OUT)
	@$(MAKE) --no-print-directory MPI=1 $(MPI_LIBRARY) >$(OUT)/mpi.log 2>&1 || { rm -f $(MPI_LIBRARY); \
	    echo "sylvan-reach-mpi is left out. It needs libclang (Debian: libclang-dev); see $(OUT)/mpi.log."; }

test-mpi-if-built install-mpi-if-built: %-if-built: try-mpi
	@test ! -f $(MPI_LIBRARY) || $(MAKE) --no-print-directory MPI=1 $*

# This builds the tool too.
$(MPI_LIBRARY): FORCE
ifneq ($(shell command -v cargo),)
	cargo build --locked --profile $(PROFILE) --package sylvan-rs-mpi
endif

$(OUT)/mpi/tests/%: mpi/tests/%.c mpi/include/sylvan_mpi.h c-tests/check.h | $(LIBRARY) $(MPI_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMPILE) -Ic-tests -Impi/include $< -o $@ $(LINK) -lsylvan_mpi

test-mpi: $(MPI_TESTS) $(MPI_LIBRARY)
	@mpi/tests/run $(OUT)

install-mpi: $(MPI_LIBRARY)
	@install -d "$(ROOT)/bin" "$(ROOT)/include" "$(LIB)"
	@install $(OUT)/sylvan-reach-mpi "$(ROOT)/bin"
	@install -C -m 644 mpi/include/sylvan_mpi.h "$(ROOT)/include"
	@install $(MPI_LIBRARY) "$(LIB)"

uninstall-mpi:
	rm -f "$(ROOT)/bin/sylvan-reach-mpi" "$(ROOT)/include/sylvan_mpi.h" "$(LIB)/libsylvan_mpi.so"

.PHONY: try-mpi test-mpi-if-built install-mpi-if-built test-mpi install-mpi uninstall-mpi
