# make bench [SYLVAN_PREFIX=dir] [CUDD_PREFIX=dir]: the engine's parts, and whole workloads beside
# OxiDD, BuDDy (Debian: libbdd-dev), and an installed Sylvan and CUDD if their prefixes are given.
# bench-families (ZDDs and GMP leaves), bench-capacity and bench-sweep are beside Sylvan only.
BENCH_OUT := $(abspath $(OUT))/bench
BENCH_CARGO := --manifest-path benches/Cargo.toml --target-dir $(BENCH_OUT)
BENCH_PACKAGES = $(API_PACKAGES) $(if $(CUDD_PREFIX),CUDD) BuDDy OxiDD

API_FLAGS_sylvan-rs = $(COMPILE) $(LINK)
API_FLAGS_Sylvan = -DNDEBUG \
    $(shell PKG_CONFIG_PATH=$(SYLVAN_PREFIX)/lib/pkgconfig pkg-config --cflags --libs --static sylvan) -lm
API_PACKAGES := sylvan-rs $(if $(SYLVAN_PREFIX),Sylvan)

BENCH_FLAGS_sylvan-rs = -DPACKAGE='"with_sylvan.h"' $(API_FLAGS_sylvan-rs)
BENCH_FLAGS_Sylvan = -DPACKAGE='"with_sylvan.h"' $(API_FLAGS_Sylvan)
BENCH_FLAGS_CUDD = -DPACKAGE='"with_cudd.h"' $(WARNINGS) -I$(CUDD_PREFIX)/include -L$(CUDD_PREFIX)/lib -lcudd -lm
BENCH_FLAGS_BuDDy = -DPACKAGE='"with_buddy.h"' $(WARNINGS) -lbdd

$(BENCH_OUT)/with-%: benches/workloads/workloads.c $(LIBRARY) FORCE
	@mkdir -p $(@D)
	$(CC) -O2 $< -o $@ $(BENCH_FLAGS_$*)

$(BENCH_OUT)/with-OxiDD: FORCE
	cargo build --release $(BENCH_CARGO)
	ln -sf release/workloads-oxidd $@

$(BENCH_OUT)/sweep-sylvan-rs: $(wildcard include/*.h)
$(BENCH_OUT)/sweep-%: $(wildcard benches/sweep/*.[ch]) | $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) -O2 $(filter %.c,$^) -o $@ $(API_FLAGS_$*)

$(BENCH_OUT)/families-%: benches/workloads/families.c $(LIBRARY) FORCE
	@mkdir -p $(@D)
	$(CC) -O2 $< -o $@ $(API_FLAGS_$*)

$(BENCH_OUT)/capacity-%: benches/workloads/capacity.c $(LIBRARY) FORCE
	@mkdir -p $(@D)
	$(CC) -O2 $< -o $@ $(API_FLAGS_$*)

bench: bench-parts bench-workloads bench-capacity $(if $(filter 1,$(GMP)),bench-families bench-sweep)

FAMILY_WORKLOADS := zdd-queens 11,zdd-covers 9,gmp-markov 13,gmp-values 12
bench-families: $(addprefix $(BENCH_OUT)/families-,$(API_PACKAGES))
	benches/compare "$(FAMILY_WORKLOADS)" $(foreach package,$(API_PACKAGES),$(package)=$(BENCH_OUT)/families-$(package))

CAP_MIB ?= 1024
bench-capacity: $(addprefix $(BENCH_OUT)/capacity-,$(API_PACKAGES))
	@echo '| Package | Family | Live nodes, millions | Peak, MiB | Of the cap | Bytes a node |'
	@echo '| --- | --- | ---: | ---: | ---: | ---: |'
	@$(foreach package,$(API_PACKAGES),$(BENCH_OUT)/capacity-$(package) $(package) $(CAP_MIB) &&) true

# ONLY=pattern shows every result of the operations that match.
bench-sweep: $(addprefix $(BENCH_OUT)/sweep-,$(API_PACKAGES)) $(LIBRARY)
	benches/sweep/report $< --library $(LIBRARY) --only '$(ONLY)' \
	    $(if $(SYLVAN_PREFIX),--sylvan $(BENCH_OUT)/sweep-Sylvan --headers $(SYLVAN_PREFIX)/include)

bench-parts:
	cargo bench $(BENCH_CARGO) --bench parts -- --warm-up-time 0.5 --measurement-time 1.5 --sample-size 10

bench-workloads: $(addprefix $(BENCH_OUT)/with-,$(BENCH_PACKAGES))
	benches/compare "queens 12,multiplier 13" $(foreach package,$(BENCH_PACKAGES),$(package)=$(BENCH_OUT)/with-$(package))

lint: lint-benches $(BENCH_OUT)/capacity-sylvan-rs \
    $(if $(filter 1,$(GMP)),$(BENCH_OUT)/families-sylvan-rs $(BENCH_OUT)/sweep-sylvan-rs)

lint-benches: $(BENCH_OUT)/with-sylvan-rs $(BENCH_OUT)/with-BuDDy
	cargo fmt --manifest-path benches/Cargo.toml --check
	cargo clippy $(BENCH_CARGO) --all-targets -- -D warnings

.PHONY: bench-families bench-capacity bench-sweep bench-parts bench-workloads lint-benches
