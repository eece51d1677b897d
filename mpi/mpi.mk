# The cluster version: libsylvan_mpi and sylvan-reach-mpi. MPI=0 leaves it out.
ifndef MPI
# The `mpi` crate reads MPI's header with libclang.
LIBCLANG := $(or $(LIBCLANG_PATH),$(wildcard /usr/lib/llvm-*/lib/libclang*.so* /usr/lib*/libclang*.so* /usr/lib/*/libclang*.so*))
MPI := $(if $(and $(LIBCLANG),$(shell command -v $(or $(MPICC),mpicc))),1,0)
ifeq ($(MPI),0)
$(info mpicc or libclang is missing (Debian: libopenmpi-dev and libclang-dev), so sylvan-reach-mpi is left out.)
endif
endif

MPI_LIBRARY := $(OUT)/libsylvan_mpi.so
MPI_TESTS := $(patsubst %.c,$(OUT)/%,$(wildcard mpi/tests/*.c))

ifeq ($(MPI),1)
all: $(MPI_LIBRARY)
test: test-mpi
install: install-mpi
endif
uninstall: uninstall-mpi

# This builds the tool too.
$(MPI_LIBRARY): FORCE
ifneq ($(shell command -v cargo),)
	cargo build --profile $(PROFILE) --package sylvan-rs-mpi
endif

$(OUT)/mpi/tests/%: mpi/tests/%.c mpi/include/sylvan_mpi.h c-tests/check.h | $(LIBRARY) $(MPI_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMPILE) -Ic-tests -Impi/include $< -o $@ $(LINK) -lsylvan_mpi

test-mpi: $(MPI_TESTS) $(MPI_LIBRARY)
	@mpi/tests/run $(OUT)

install-mpi: $(MPI_LIBRARY)
	@install -d "$(ROOT)/bin" "$(ROOT)/include" "$(ROOT)/lib"
	@install $(OUT)/sylvan-reach-mpi "$(ROOT)/bin"
	@install -C -m 644 mpi/include/sylvan_mpi.h "$(ROOT)/include"
	@install $(MPI_LIBRARY) "$(ROOT)/lib"

uninstall-mpi:
	rm -f "$(ROOT)/bin/sylvan-reach-mpi" "$(ROOT)/include/sylvan_mpi.h" "$(ROOT)/lib/libsylvan_mpi.so"

.PHONY: test-mpi install-mpi uninstall-mpi
