# make bench [SYLVAN_PREFIX=dir] [CUDD_PREFIX=dir]: the engine's parts, and whole workloads beside
# OxiDD, BuDDy (Debian: libbdd-dev), and an installed Sylvan and CUDD if their prefixes are given.
BENCH_OUT := $(abspath $(OUT))/bench
BENCH_CARGO := --manifest-path benches/Cargo.toml --target-dir $(BENCH_OUT)
BENCH_PACKAGES := sylvan-rs $(if $(SYLVAN_PREFIX),Sylvan) $(if $(CUDD_PREFIX),CUDD) BuDDy OxiDD

BENCH_FLAGS_sylvan-rs = -DPACKAGE='"with_sylvan.h"' $(COMPILE) $(LINK)
BENCH_FLAGS_Sylvan = -DPACKAGE='"with_sylvan.h"' \
    $(shell PKG_CONFIG_PATH=$(SYLVAN_PREFIX)/lib/pkgconfig pkg-config --cflags --libs --static sylvan) -lm
BENCH_FLAGS_CUDD = -DPACKAGE='"with_cudd.h"' $(WARNINGS) -I$(CUDD_PREFIX)/include -L$(CUDD_PREFIX)/lib -lcudd -lm
BENCH_FLAGS_BuDDy = -DPACKAGE='"with_buddy.h"' $(WARNINGS) -lbdd

$(BENCH_OUT)/with-%: benches/workloads/workloads.c $(LIBRARY) FORCE
	@mkdir -p $(@D)
	$(CC) -O2 $< -o $@ $(BENCH_FLAGS_$*)

$(BENCH_OUT)/with-OxiDD: FORCE
	cargo build --release $(BENCH_CARGO)
	ln -sf release/workloads-oxidd $@

bench: bench-parts bench-workloads

bench-parts:
	cargo bench $(BENCH_CARGO) --bench parts -- --warm-up-time 0.5 --measurement-time 1.5 --sample-size 10

bench-workloads: $(addprefix $(BENCH_OUT)/with-,$(BENCH_PACKAGES))
	benches/compare $(foreach package,$(BENCH_PACKAGES),$(package)=$(BENCH_OUT)/with-$(package))

lint: lint-benches

lint-benches: $(BENCH_OUT)/with-sylvan-rs $(BENCH_OUT)/with-BuDDy
	cargo fmt --manifest-path benches/Cargo.toml --check
	cargo clippy $(BENCH_CARGO) --all-targets -- -D warnings

.PHONY: bench-parts bench-workloads lint-benches
